name: own-problem
plugins: [tardiness.jar]
problem: tardiness
instances: [week.txt, month.txt]
algorithms: [hamming-kmm, kendall-mm, nhbsa-wt, random-search]
runs: 5
evaluations: 200*n^2
