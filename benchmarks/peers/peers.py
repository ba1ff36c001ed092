"""NumPy and OpenTURNS at their best, on one core. Reads one job a line, as JSON, and answers each with a line."""
import json
import math
import os
import sys
import time

for name in ("OMP", "OPENBLAS", "OPENTURNS"):
    os.environ[name + "_NUM_THREADS"] = "1"

BLOCKS = (512, 2048, 4096, 8192, 16384)


def log_moments(v):
    variance = math.log1p((v["sd"] / v["mean"]) ** 2)
    return math.log(v["mean"]) - variance / 2, math.sqrt(variance)


def gumbel_parameters(v):
    scale = v["sd"] * math.sqrt(6) / math.pi
    return v["mean"] - 0.5772156649015329 * scale, scale


def peak_formula(v, draw):
    """The largest value in some years, from a standard exponential draw."""
    rate, spread = v["exceedances"] / v["recordYears"], v["scale"] / v["shape"]
    return f"{v['threshold'] - spread} + {spread * rate ** v['shape']} * (1 - exp({-1 / v['years']} * {draw}))^({-v['shape']})"


class NumPy:
    def __init__(self):
        import numpy
        self.np, self.version = numpy, numpy.__version__
        self.random = numpy.random.Generator(numpy.random.SFC64(1))

    def function(self, arguments, lines):
        body = "".join(f"    {name} = {formula.replace('^', '**')}\n" for name, formula in lines)
        scope = {**vars(self.np), "min": self.np.minimum, "max": self.np.maximum, "atan": self.np.arctan}
        exec(f"def f({arguments}):\n{body}    return g", scope)
        return scope["f"]

    def limit_state(self, job):
        if "numpy" in job:
            return self.function("x", [("g", job["numpy"])])
        return self.function("x", [(", ".join(job["variables"]), "x"), *job["lines"]])

    def drawer(self, v):
        """Fills a row in place, by the quickest route to each distribution."""
        np, random, dist = self.np, self.random, v["dist"]

        def scaled(draw, offset, factor, then=None):
            def fill(row):
                draw(out=row)
                if factor != 1:
                    row *= factor
                if offset != 0:
                    row += offset
                if then:
                    then(row, out=row)
            return fill

        def log_exponential(out):
            np.log(random.standard_exponential(out=out), out=out)

        if dist == "normal":
            return scaled(random.standard_normal, v["mean"], v["sd"])
        if dist == "lognormal":
            return scaled(random.standard_normal, *log_moments(v), np.exp)
        if dist == "gumbel":
            location, scale = gumbel_parameters(v)
            return scaled(log_exponential, location, -scale)
        if dist == "exponential":
            return scaled(random.standard_exponential, 0, v["mean"])
        if dist == "uniform":
            return scaled(random.random, v["min"], v["max"] - v["min"])
        if dist == "gamma":
            return scaled(lambda out: random.standard_gamma(v["shape"], out=out), 0, v["scale"])
        if dist == "weibull":
            return scaled(log_exponential, math.log(v["scale"]), 1 / v["shape"], np.exp)
        if dist == "beta":
            return lambda row: np.copyto(row, random.beta(v["shape1"], v["shape2"], row.size))
        peak = self.function("draw", [("g", peak_formula(v, "draw"))])
        return lambda row: np.copyto(row, peak(random.standard_exponential(out=row)))

    def sampler(self, job, block):
        specs, g = list(job["variables"].values()), self.limit_state(job)
        x = self.np.empty((len(specs), block))
        alike = all(v == specs[0] for v in specs)
        rows = [(self.drawer(specs[0]), x.reshape(-1))] if alike else list(zip(map(self.drawer, specs), x))

        def failures():
            for fill, row in rows:
                fill(row)
            return int(self.np.count_nonzero(g(x) <= 0))
        return failures

    def rare(self, job):
        """Hasofer-Lind-Rackwitz-Fiessler, then importance sampling about its design point."""
        from scipy.special import log_ndtr
        np, g = self.np, self.limit_state(job)

        def from_standard(v):
            if v["dist"] == "normal":
                return lambda z: v["mean"] + v["sd"] * z
            a, b = log_moments(v) if v["dist"] == "lognormal" else gumbel_parameters(v)
            return lambda z: np.exp(a + b * z) if v["dist"] == "lognormal" else a - b * np.log(-log_ndtr(z))

        maps = [from_standard(v) for v in job["variables"].values()]
        steps = np.hstack([np.zeros((len(maps), 1)), 1e-6 * np.eye(len(maps))])

        def at(u):
            return g([f(row) for f, row in zip(maps, u)])

        def run():
            centre, moved = np.zeros(len(maps)), 1
            while moved > 1e-3:
                values = at(centre[:, None] + steps)
                slope = (values[1:] - values[0]) / 1e-6
                last, centre = centre, slope * (slope @ centre - values[0]) / (slope @ slope)
                moved = np.linalg.norm(centre - last)
            count, total, squares = 0, 0, 0
            while count == 0 or squares / total**2 - 1 / count > 0.02**2:
                z = self.random.standard_normal((len(maps), 2048))
                weights = np.exp(-centre @ z - centre @ centre / 2) * (at(z + centre[:, None]) <= 0)
                count, total, squares = count + 2048, total + weights.sum(), squares + weights @ weights
            return total / count
        return [run]


class OpenTurns:
    def __init__(self):
        import openturns
        self.ot, self.version = openturns, openturns.__version__
        openturns.Log.Show(openturns.Log.NONE)
        openturns.TBB.Disable()
        # Its threaded evaluation of formulas only costs time on one core.
        openturns.ResourceMap.SetAsUnsignedInteger("SymbolicParserExprTk-SmallSize", 10**9)

    def marginal(self, v):
        ot = self.ot
        return {
            "normal": lambda: ot.Normal(v["mean"], v["sd"]),
            "lognormal": lambda: ot.LogNormal(*log_moments(v)),
            "gumbel": lambda: ot.Gumbel(*reversed(gumbel_parameters(v))),
            "exponential": lambda: ot.Exponential(1 / v["mean"]),
            "uniform": lambda: ot.Uniform(v["min"], v["max"]),
            "gamma": lambda: ot.Gamma(v["shape"], 1 / v["scale"]),
            "weibull": lambda: ot.WeibullMin(v["scale"], v["shape"]),
            "beta": lambda: ot.Beta(v["shape1"], v["shape2"], 0, 1),
            "peaksOverThreshold": lambda: ot.Exponential(1),
        }[v["dist"]]()

    def model(self, job):
        ot, names, lines = self.ot, list(job["variables"]), job["lines"]
        for i, (name, v) in enumerate(job["variables"].items()):
            if v["dist"] == "peaksOverThreshold":
                names[i], lines = name + "Draw", [(name, peak_formula(v, name + "Draw")), *lines]
        program = "".join(f"var {name} := {formula}; " for name, formula in lines[:-1]) + f"g := {lines[-1][1]};"
        g = ot.SymbolicFunction(names, ["g"], program) if lines[:-1] else ot.SymbolicFunction(names, [lines[0][1]])
        return ot.ComposedDistribution([self.marginal(v) for v in job["variables"].values()]), g

    def sampler(self, job, block):
        joint, g = self.model(job)
        return lambda: round(block * g(joint.getSample(block)).computeEmpiricalCDF([0]))

    def searches(self, job):
        ot, (joint, g) = self.ot, self.model(job)
        event = ot.ThresholdEvent(ot.CompositeRandomVector(g, ot.RandomVector(joint)), ot.LessOrEqual(), 0)

        def search(solver):
            method = ot.FORM(solver, event, joint.getMean())
            method.run()
            return method.getResult()
        return event, [lambda solver=solver: search(solver) for solver in (ot.AbdoRackwitz(), ot.SQP(), ot.Cobyla())]

    def form(self, job):
        return [lambda search=search: search().getHasoferReliabilityIndex() for search in self.searches(job)[1]]

    def rare(self, job):
        ot, (event, searches) = self.ot, self.searches(job)
        standard = ot.StandardEvent(event)

        def run(search):
            centre = search().getStandardSpaceDesignPoint()
            density = ot.Normal(centre, ot.CovarianceMatrix(len(centre)))
            method = ot.ProbabilitySimulationAlgorithm(standard, ot.ImportanceSamplingExperiment(density))
            method.setBlockSize(1024)
            method.setMaximumOuterSampling(10_000)
            method.setMaximumCoefficientOfVariation(0.02)
            method.run()
            return method.getResult().getProbabilityEstimate()
        return [lambda search=search: run(search) for search in searches]


def repeat(work, seconds):
    """The processor time of one call, and what the calls gave."""
    results, start = [], time.process_time()
    while not results or time.process_time() - start < seconds:
        results.append(work())
    return (time.process_time() - start) / len(results), results


def quickest(ways):
    """Of (work, size) pairs, the one with the least time for its size. One that fails is passed over."""
    def cost(way):
        try:
            return min(repeat(way[0], 0.01)[0] for _ in range(3)) / way[1]
        except (RuntimeError, TypeError):
            return math.inf
    return min(ways, key=cost)


def serve(peer):
    print(json.dumps({"version": peer.version}), flush=True)
    chosen = {}
    for line in sys.stdin:
        job = json.loads(line)
        try:
            if line not in chosen and job["task"] == "sampling":
                chosen[line] = quickest([(peer.sampler(job, block), block) for block in BLOCKS])
            elif line not in chosen:
                chosen[line] = quickest([(work, 1) for work in getattr(peer, job["task"])(job)])
        except ImportError as error:
            print(json.dumps({"missing": str(error)}), flush=True)
            continue
        work, size = chosen[line]
        seconds, results = repeat(work, job["seconds"])
        count = size * len(results)
        print(json.dumps({"seconds": seconds / size, "value": sum(results) / count, "count": count}), flush=True)


try:
    serve({"NumPy": NumPy, "OpenTURNS": OpenTurns}[sys.argv[1]]())
except ImportError as error:
    print(json.dumps({"missing": str(error)}), flush=True)
