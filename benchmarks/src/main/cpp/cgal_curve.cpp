// Times CGAL's analysis of one curve, with every status line visited.
// The file named as the argument has a term on each line: power of x, power of y, coefficient.
// Prints the milliseconds taken and the arc count of each interval.
#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Gmpz.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using Kernel = CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>;
using Traits = CGAL::Polynomial_traits_d<Kernel::Polynomial_2>;

int main(int, char** arguments) {
  std::ifstream file(arguments[1]);
  std::vector<std::pair<CGAL::Exponent_vector, CGAL::Gmpz>> terms;
  int i, j;
  std::string coefficient;
  while (file >> i >> j >> coefficient) {
    terms.emplace_back(CGAL::Exponent_vector(i, j), CGAL::Gmpz(coefficient));
  }
  auto f = Traits::Construct_polynomial()(terms.begin(), terms.end());

  auto start = std::chrono::steady_clock::now();
  Kernel kernel;
  auto curve = kernel.construct_curve_2_object()(f);
  std::string arcs;
  for (int k = 0, events = curve.number_of_status_lines_with_event(); k <= events; k++) {
    arcs += " " + std::to_string(curve.status_line_of_interval(k).number_of_events());
    if (k < events) {
      curve.status_line_at_event(k);
    }
  }
  std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
  std::cout << taken.count() << arcs << "\n";
}
