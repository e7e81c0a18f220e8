# yaml-language-server: $schema=descriptor.schema.json
# Does the paper's algorithm stay the best EDA beyond the QAP, and above all on graph partitioning, as the paper expects?
# Each problem is judged on its own. Yes, if hamming-kmm has the best mean rank of the EDAs there; no, if another EDA is
# ahead of it by Wilcoxon's test; undecided otherwise. Every algorithm has its defaults, and every evaluation is charged.
name: other-problems
instances:
  - {use: ta009, problem: makespan}
  - {use: ta010, problem: makespan}
  - {use: ta019, problem: makespan}
  - {use: ta020, problem: makespan}
  - {use: ta029, problem: makespan}
  - {use: ta030, problem: makespan}
  - {use: ta039, problem: makespan}
  - {use: ta040, problem: makespan}
  - {use: ta050, problem: makespan}
  - {use: ta060, problem: makespan}
  - {use: ta009, problem: flow-time, label: ta009-flow}
  - {use: ta010, problem: flow-time, label: ta010-flow}
  - {use: ta019, problem: flow-time, label: ta019-flow}
  - {use: ta020, problem: flow-time, label: ta020-flow}
  - {use: ta029, problem: flow-time, label: ta029-flow}
  - {use: ta030, problem: flow-time, label: ta030-flow}
  - {use: ta039, problem: flow-time, label: ta039-flow}
  - {use: ta040, problem: flow-time, label: ta040-flow}
  - {use: ta050, problem: flow-time, label: ta050-flow}
  - {use: ta060, problem: flow-time, label: ta060-flow}
  - {use: t59b11xx, problem: linear-ordering}
  - {use: t59n11xx, problem: linear-ordering}
  - {use: t65f11xx, problem: linear-ordering}
  - {use: t69r11xx, problem: linear-ordering}
  - {use: t70k11xx, problem: linear-ordering}
  - {use: t75e11xx, problem: linear-ordering}
  - {use: be75eec, problem: linear-ordering}
  - {use: be75tot, problem: linear-ordering}
  - {use: tiw56n54, problem: linear-ordering}
  - {use: stabu70, problem: linear-ordering}
  - {use: gr21, problem: tsp}
  - {use: ulysses22, problem: tsp}
  - {use: gr24, problem: tsp}
  - {use: fri26, problem: tsp}
  - {use: dantzig42, problem: tsp}
  - {use: swiss42, problem: tsp}
  - {use: att48, problem: tsp}
  - {use: hk48, problem: tsp}
  - {use: eil51, problem: tsp}
  - {use: brazil58, problem: tsp}
  - {use: uniform-30-5-21, problem: bisection}
  - {use: uniform-40-5-21, problem: bisection}
  - {use: uniform-50-5-21, problem: bisection}
  - {use: uniform-60-5-21, problem: bisection}
  - {use: geometric-30-10-21, problem: bisection}
  - {use: geometric-40-10-21, problem: bisection}
  - {use: geometric-50-10-21, problem: bisection}
  - {use: geometric-60-10-21, problem: bisection}
  - {use: planted-40-5-15-21, problem: bisection}
  - {use: planted-60-5-25-21, problem: bisection}
algorithms:
  - hamming-kmm
  - cayley-kmm-scheduled
  - kendall-kmm-scheduled
  - ulam-kmm-scheduled
  - ulam-mm
  - kendall-kmm
  - kendall-gmm
  - kendall-mgmm
  - cayley-kmm
  - cayley-gmm
  - plackett-luce-quick   # The full fit would take hours here.
  - umda
  - ehbsa-wt
  - nhbsa-wt
  - rk-eda
  - gomea
  - doubly-stochastic
  - random-search
  - {use: auto, label: yardstick}   # It runs each problem's own local search.
runs: 5
seed: 1
evaluations: 1000*n^2
