MVN := mvn --batch-mode --quiet --no-transfer-progress
JAR := target/qaplab.jar
SOURCES := pom.xml $(wildcard instances/catalogue*.csv experiments/*.yaml experiments/published/*) \
	$(shell find src/main src/vector)
COMMIT := $(shell git describe --always --dirty --exclude='*' 2>/dev/null || echo unknown)
EXPERIMENTS := experiment-1 experiment-2 experiment-3 equal-budget quick other-problems rk-eda-paper

# Values reach the shell through the environment, so they stay text whatever they contain.
export RUNS MAX_SIZE THREADS OUT REUSE BENCH
OPTIONS = $${THREADS:+--threads "$$THREADS"} $${OUT:+--out "$$OUT"}
RUN_OPTIONS = $(OPTIONS) $${RUNS:+--runs "$$RUNS"} $${MAX_SIZE:+--max-size "$$MAX_SIZE"} \
	$${REUSE:+--reuse "$$REUSE"}

.PHONY: help tools build $(EXPERIMENTS) equal-tuning distances equal-time solvers hard-instances figures time-share tuning \
	test test-browser test-latex test-slurm test-dist mutation lint format verify verify-downloaded schema bench dist clean

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "  %-18s %s\n", $$1, $$2 }' Makefile
	@echo 'Experiments take RUNS=, MAX_SIZE=, THREADS=, OUT= and REUSE=.'

tools:
	@scripts/require java-tools

build: $(JAR) ## Build target/qaplab.jar

$(JAR): $(SOURCES) | tools
	@echo 'Building qaplab' >&2
	@$(MVN) -Dmaven.test.skip -Dqaplab.commit=$(COMMIT) package >&2
	@touch $@
	@scripts/archive-classes
	@scripts/write-schemas

quick: ## Experiment 1 on small instances with 5 runs: about a minute
experiment-1: ## The paper's Table 1: the Hamming KMM and its ablations
experiment-2: ## Table 2: EDAs with a model on permutations
experiment-3: ## Table 3: classical EDAs
equal-budget: ## Every algorithm in textbook form, every evaluation charged
other-problems: ## The EDAs on flow shops, linear ordering, the TSP and bisection
rk-eda-paper: ## A second paper's table: RK-EDA on four problems
$(EXPERIMENTS): $(JAR)
	@bin/qaplab run experiments/$@.yaml $(RUN_OPTIONS)

# Runs the tunings in experiments/NAME/, whose winners stand in experiments/NAME.yaml, and then that race.
define tune-and-race
	@for plan in experiments/$@/*.yaml; do \
		bin/qaplab tune "$$plan" $${THREADS:+--threads "$$THREADS"} \
			--out "$${OUT:-results/$@}/tunings/$$(basename "$$plan" .yaml)" || exit; \
	done
	@bin/qaplab run experiments/$@.yaml $(RUN_OPTIONS)
endef

equal-tuning: $(JAR) ## Tunes the six best EDAs with the same effort, then compares them
	$(tune-and-race)

distances: $(JAR) ## The paper's loop under four distances on six problems, and their smoothness
	$(tune-and-race)
	@for problem in "$${OUT:-results/$@}"/by-problem/*; do \
		bin/qaplab study smoothness --problem "$${problem##*/}" --instances-of "$${OUT:-results/$@}" \
			--out "$$problem/smoothness" || exit; \
	done

equal-time: ## The best EDAs and the solvers at equal time, one run at a time
solvers: ## What hamming-kmm-tabu owes to its kernels, at equal time too
hard-instances: ## auto and the other solvers on large, sparse and hard instances, likewise
equal-time solvers hard-instances: $(JAR)
	@bin/qaplab run experiments/$@.yaml --threads "$${THREADS:-1}" $${OUT:+--out "$$OUT"}

figures: $(JAR) ## Every figure of the paper, in results/figures
	@bin/qaplab figures $${OUT:+--out "$$OUT"}

time-share: $(JAR) ## The share of a run spent evaluating, by instance size
	@bin/qaplab study time-share $${OUT:+--out "$$OUT"}

tuning: $(JAR) ## Bayesian optimisation of population and gamma
	@bin/qaplab tune experiments/tuning.yaml $(OPTIONS)

test: $(JAR) ## Run the tests
	@rm -rf target/surefire-reports
	@$(MVN) -Dqaplab.commit=$(COMMIT) -Dexcluded.tags=browser,latex,reference test
	@scripts/count-tests

test-browser: tools ## Test report.html in headless Chromium
	@scripts/require chromium
	@$(MVN) -Dexcluded.tags= -Dgroups=browser test

test-latex: tools ## Compile LaTeX tables, and fail if one leaves its page or drops a character
	@scripts/require latex
	@scripts/require unicode-latex
	@$(MVN) -Dexcluded.tags= -Dgroups=latex -Dtest=LatexPagesTest test

test-slurm: $(JAR) ## Test against a private Slurm on loopback (as root)
	@scripts/require slurm
	@scripts/test-slurm

test-dist: dist ## Test the archive, a clone, the library, the examples and the walk-through
	@scripts/require python
	@scripts/require latex
	@scripts/test-dist

mutation: tools ## Break the science in many small ways, and count how many the tests notice
	@scripts/mutation

lint: tools ## Check formatting, Error Prone, NullAway and -Xlint
	@scripts/require shellcheck
	@scripts/lint

format: tools ## Format the Java sources
	@$(MVN) spotless:apply

verify: $(JAR) ## Re-evaluate and replay the committed reference results
	@bin/qaplab verify --skip-downloads $(dir $(wildcard results/reference/*/manifest.json))
	@$(MVN) -Dexcluded.tags= -Dtest=ReferenceTablesTest test

verify-downloaded: $(JAR) ## The same, also for instances that are downloaded one by one
	@bin/qaplab verify $(dir $(wildcard results/reference/*/manifest.json))

schema: $(JAR) ## Write experiments/*.schema.json for editors, as every build does
	@scripts/write-schemas

bench: tools ## JMH benchmarks in results/bench; BENCH=swap-table runs one
	@$(MVN) -Pbench -Dqaplab.commit=$(COMMIT) test-compile
	@QAPLAB_CACHE="$${QAPLAB_CACHE:-instances}" "$${JAVA_HOME:+$$JAVA_HOME/bin/}java" \
		-cp "target/bench/classes:target/bench/test-classes:$$(cat target/bench/classpath)" \
		org.qaplab.benchmarks.Benchmarks "$${OUT:-results/bench}" $${BENCH:+"$$BENCH"}

dist: schema ## An archive that runs anywhere: target/qaplab-VERSION.tar.gz
	@scripts/make-dist

clean: ## Remove the build; results and instances stay
	rm -rf target
