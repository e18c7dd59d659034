MVN := mvn -B --no-transfer-progress

.PHONY: demo test setup format clean

demo:
	@scripts/setup
	./tannery build ag:m=2,q=16 --out out/demo

test: setup
	$(MVN) -Plint verify

setup:
	@scripts/setup all

format:
	$(MVN) -q spotless:apply

clean:
	$(MVN) -q clean
