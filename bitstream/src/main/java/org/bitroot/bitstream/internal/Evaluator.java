package org.bitroot.bitstream.internal;

import java.util.List;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.bitstream.internal.Descent.Step;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates an expression graph in sweeps, without recursion and without locks.
 *
 * <ol>
 *   <li><b>Survey.</b> Evaluate at a low relative precision, doubled where a node cannot go on,
 *       until every node has a ball. That proves the value defined and shows every magnitude.
 *   <li><b>Plan.</b> From the top down, work out how much an error in each node moves the result,
 *       summed over all paths, and stop at the nodes whose balls are narrow enough already.
 *   <li><b>Compute.</b> Evaluate the others once each from the bottom up. All get an equal share of
 *       the allowed error, so guard bits grow with the log of the graph's size, not its depth.
 * </ol>
 *
 * <p>Only the ball arithmetic is a proof. If the result is too wide, the plan gets more guard bits.
 */
final class Evaluator {
  private static final int MIN_PRECISION = 16;
  private static final int FIRST_PRECISION = 64;

  private final Node root;
  private final int sizeLog;

  Evaluator(Node root) {
    this.root = root;
    this.sizeLog = Integer.SIZE - Integer.numberOfLeadingZeros(root.size);
  }

  /** Returns a ball of radius at most {@code 2^-bits}. */
  Ball refine(long bits) {
    Ball ball = survey(bits);
    for (long extra = 0; Balls.radiusLog(ball) > -bits; extra = 2 * extra + 4) {
      BigInts.checkSize(extra);
      String doubt = compute(plan(bits + sizeLog + 1 + extra));
      if (doubt != null && extra > Limits.current().maxBits()) {
        throw undecided(doubt);
      }
      ball = root.ball();
    }
    return ball;
  }

  /** Returns some ball for the root, drawing no more than {@code bits} needs at first. */
  Ball survey(long bits) {
    int precision = (int) Math.max(MIN_PRECISION, Math.min(bits + sizeLog + 5, FIRST_PRECISION));
    while (root.best() == null) {
      String doubt = surveyAt(precision);
      int cap = Limits.current().maxBits();
      if (doubt != null && precision >= cap && root.best() == null) {
        throw undecided(doubt);
      }
      BigInts.checkSize(precision);
      precision = precision < cap ? Math.min(2 * precision, cap) : 2 * precision;
    }
    return root.ball();
  }

  /** Makes one sweep of the survey, and returns the doubt of a node that could not go on. */
  private @Nullable String surveyAt(int precision) {
    Descent descent = new Descent();
    descent.visit(root);
    for (Step step = descent.next(); step != null; step = descent.next()) {
      Node node = step.node;
      Ball ball = node.best();
      if (ball == null || (step.wanted && node.surveyed < precision && !isSharp(ball, precision))) {
        // A sum can always go on, so its terms matter only if a node above it cannot.
        step.wanted |= !(node instanceof Sum);
        descent.expand(step);
        for (Node operand : node.operands()) {
          descent.visit(operand).wanted |= step.wanted;
        }
      }
    }
    String doubt = null;
    for (Step step : descent.bottomUp()) {
      Node node = step.node;
      if (!operandsHaveBalls(node)) {
        continue;
      }
      if (update(node, node instanceof Source ? precision : precision + sizeLog + 4)) {
        node.surveyed = step.wanted ? precision : 0;
      } else if (doubt == null) {
        doubt = node.doubt();
      }
    }
    return doubt;
  }

  private List<Step> plan(long bits) {
    Descent descent = new Descent();
    descent.visit(root).require((double) bits);
    for (Step step = descent.next(); step != null; step = descent.next()) {
      Node node = step.node;
      // A ball that is kept may use up the shares of all the nodes beneath it.
      double allowed = Math.log(node.size) / Math.log(2) - step.bits;
      if (node == root || Balls.radius(node.ball()).log2() > allowed) {
        descent.expand(step);
        for (int i = 0; i < node.operands().size(); i++) {
          descent.visit(node.operand(i)).require(node.demand(i, step.bits));
        }
      }
    }
    return descent.bottomUp();
  }

  /** Carries out a plan, and returns the doubt of a node that could not go on. */
  private @Nullable String compute(List<Step> plan) {
    String doubt = null;
    for (Step step : plan) {
      Node node = step.node;
      // Beating the plan lets the ball serve again when the graph has grown a little.
      long bits = (long) Math.ceil(step.bits) + 4;
      long precision =
          node instanceof Source
              ? Math.max(bits, 0)
              : Math.max(bits + Balls.upper(node.ball()).ceilLog2(), MIN_PRECISION);
      BigInts.checkSize(precision);
      if (node != root) {
        node.noteRequest(bits);
      }
      if (!update(node, (int) precision) && doubt == null) {
        doubt = node.doubt();
      }
    }
    return doubt;
  }

  private static boolean update(Node node, int precision) {
    Limits.checkpoint();
    Ball ball = node.evaluate(precision);
    if (ball == null && node.doubt() != null && settleOperands(node)) {
      ball = node.evaluate(precision);
    }
    if (ball == null) {
      return false;
    }
    if (Balls.isClearOfZero(ball)) {
      BigInts.checkSize(ball.midpoint().floorLog2());
    }
    node.offer(ball);
    return true;
  }

  /** Decides exactly whether algebraic operands lie on the edge of a node's domain. */
  private static boolean settleOperands(Node node) {
    boolean settled = false;
    for (int i = node instanceof Quotient ? 1 : 0; i < node.operands().size(); i++) {
      settled |= ExactSign.settleNearInteger(node.operand(i));
    }
    return settled;
  }

  private static boolean isSharp(Ball ball, int precision) {
    return ball.isExact() || Balls.hasSignificantBits(ball, precision);
  }

  private static boolean operandsHaveBalls(Node node) {
    for (Node operand : node.operands()) {
      if (operand.best() == null) {
        return false;
      }
    }
    return true;
  }

  private static UndecidedException undecided(String doubt) {
    return new UndecidedException(doubt + " within " + Limits.current().maxBits() + " bits");
  }
}
