"""Finds real roots from Python, through one process of `bitroot real --batch`.

    python3 examples/python/batch.py            # from the project's folder
    python3 examples/python/batch.py java -jar cli/target/bitroot.jar
"""

import json
import subprocess
import sys
from fractions import Fraction


def real_roots(process, polynomial):
    """Returns an exact interval round each root. Each line gets one line back."""
    print(" ".join(polynomial.split()), file=process.stdin, flush=True)
    answer = json.loads(process.stdout.readline())
    if answer["status"] != "certified":
        raise ValueError(answer.get("message") or answer["reason"])
    return [(Fraction(root["lo"]), Fraction(root["hi"])) for root in answer["roots"]]


def main(command):
    arguments = command + ["real", "--batch", "--timeout=10"]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as process:
        for polynomial in ["x**2 - 2", "x**3 - pi", "x**2 +"]:
            try:
                print(polynomial, [round(float(lo), 9) for lo, hi in real_roots(process, polynomial)])
            except ValueError as error:
                print(polynomial, "failed:", error)


if __name__ == "__main__":
    main(sys.argv[1:] or ["./bitroot"])
