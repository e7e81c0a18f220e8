# yaml-language-server: $schema=descriptor.schema.json
# Does the paper's algorithm win by its distance, or by its loop? Here the loop is the same, and only the distance changes.
# Each problem is judged on its own, by the tuned columns. It is the distance if Wilcoxon's test puts Hamming ahead of all
# three others on the QAP; it is the loop if one of them is level with it or ahead. The paper's reason holds on a problem
# if the distance that `study smoothness` finds smoothest on most of its instances also has the best mean rank.
# The first four columns have the paper's settings, and the others the winners of the tunings in distances/.
name: distances
instances:
  - bur26a
  - bur26b
  - bur26c
  - bur26d
  - nug17
  - nug18
  - nug20
  - nug21
  - tai10a
  - tai10b
  - tai12a
  - tai12b
  - tai15a
  - tai15b
  - tai20a
  - tai20b
  - tai25a
  - tai25b
  - tai30a
  - tai30b
  - tai35a
  - tai35b
  - tai40a
  - tai40b
  - tai60a
  - tai60b
  - tai80a
  - tai80b
  - tai100a
  - tai100b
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
  - {label: hamming-tuned, use: hamming-kmm, population: 2139, gamma: 28.4, start-distance: 0.02194*n}
  - {label: cayley-tuned, use: cayley-kmm-scheduled, population: 2621, gamma: 4.637, start-distance: 0.05606*n}
  - {label: kendall-tuned, use: kendall-kmm-scheduled, population: 2347, gamma: 1.013, start-distance: 0.1951*n}
  - {label: ulam-tuned, use: ulam-kmm-scheduled, population: 240, gamma: 1.102, start-distance: 0.6896*n}
runs: 5
seed: 1
evaluations: 1000*n^2
