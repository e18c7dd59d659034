MVN := mvn -B --no-transfer-progress
PREFIX ?= /usr/local
export PREFIX DESTDIR
# scripts/setup puts Stim here, if you have none.
export PATH := $(PATH):$(CURDIR)/out/tools/bin

.PHONY: demo test quick lint-scripts unit acceptance bench figures dist install artifacts setup format reference clean

# The main job, on the [[256,110,18;16]] code. Synthesis by hierarchy keeps it under two minutes.
demo:
	@scripts/setup rtl
	./tannery build ag:m=2,q=16 --hierarchy --out out/demo

# Format, style and type checks, the JUnit suites, and the product as an outsider meets it.
test: setup
	./tannery --version
	$(MAKE) -j2 unit acceptance lint-scripts

# For the inner loop: every module's tests but the slow ones that pom.xml lists, and no style checks.
quick: setup
	$(MVN) -Pquick -DforkCount=2 test

# From clean, since javac would pass over classes that the launcher compiled without the checks.
unit:
	$(MVN) -Plint,spark,benchmarks -DforkCount=2 clean verify

PYTHON_SCRIPTS := scripts/test-docs examples/reconcile.py fpga/boards/icebreaker/host
MYPY := PATH=/usr/bin:$$PATH; MYPYPATH=python:bench:bench/programs mypy --strict --scripts-are-modules \
  --explicit-package-bases --cache-dir out/mypy --python-executable "$$(command -v python3)"

lint-scripts:
	flake8 --max-line-length 120 $(PYTHON_SCRIPTS) python bench
	$(MYPY) $(PYTHON_SCRIPTS) python/tannery_sinter python/tests bench
	shellcheck --severity warning tannery cli/src/main/dist/bin/tannery examples/*/run \
	  $(filter-out $(PYTHON_SCRIPTS),$(wildcard scripts/*))

# In a fresh clone: the manual's commands and figures, the example project, an installed copy and its package for sinter.
acceptance:
	scripts/test-install

# Every figure of the manual, and the tests that are too long for `make test`. It takes hours.
bench:
	@scripts/setup bench
	for script in bench/*.py scripts/test-long-builds; do "$$script" || exit 1; done
	$(MAKE) figures

# Writes the manual's tables and plots from bench/data.
figures:
	cd bench && python3 -m report

dist:
	@scripts/setup java
	scripts/package archive dist

install:
	@scripts/setup java
	scripts/package tree "$$DESTDIR$$PREFIX"

# The libraries, with sources and Javadoc, into the local Maven repository.
artifacts:
	@scripts/setup java
	$(MVN) -q -Partifacts -Dmaven.test.skip=true -pl fpga -am install

setup:
	@scripts/setup all

format:
	$(MVN) -q -Pspark,benchmarks spotless:apply
	$(MVN) -q -f examples/own-code -Plint spotless:apply

# Writes the generated parts of docs/reference again.
reference:
	$(MVN) -q -pl cli -am test -Dtest=ReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dtannery.rewrite=true

clean:
	$(MVN) -q -Pspark,benchmarks clean
