# yaml-language-server: $schema=descriptor.schema.json
# Which algorithm is best when time counts, and does auto lose anything to the best single solver on QAPLIB? It does if a
# solver beats it beyond noise on more instances than it loses. The EDAs are the three best of equal-tuning: the paper's
# with its own settings, the rivals with their tuned ones. auto was developed on all of QAPLIB, and hamming-kmm-tabu on
# instances of the first row's sizes. Use an idle machine.
name: equal-time
instances: [
  chr25a, nug30, ste36a, wil50, tai60a, tai60b,
  lipa70a, sko72, tai80a, sko90, wil100, tai150b
  ]
algorithms:
  - auto
  - hamming-kmm-tabu
  - memetic
  - breakout-local-search
  - robust-tabu
  - simulated-annealing
  - restart-local-search
  - hamming-kmm
  - {use: nhbsa-wt, population: 1.518*n, bias-ratio: 0.09178, cut-points: 9}
  - {use: nhbsa-wo, population: 5.197*n, bias-ratio: 0.09881}
runs: 5
seed: 1
time-limit: 2
