"""Reviewing, ranking and grouping secondaries, on data with a planted structure."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

from supersecondary.engine.errors import Cancelled
from supersecondary.engine.feedback import Feedback, Monitor
from supersecondary.engine.fitting.settings import Settings
from supersecondary.engine.io.outputs.destinations import Destinations
from supersecondary.engine.report import dendrogram, matrix, tornado
from supersecondary.engine.report.figures import new_figure, png
from supersecondary.engine.selection.assessment import (
    assess_selection,
    proxy_hiding,
    suggest_selection,
)
from supersecondary.engine.selection.grouping import GroupOptions, group_secondaries
from supersecondary.engine.selection.pairwise import score_candidates
from supersecondary.engine.selection.ranking import rank_secondaries
from supersecondary.engine.selection.redundancy import find_redundancy
from supersecondary.engine.selection.review import review_correlations
from supersecondary.engine.selection.typed_groups import parse_groups
from supersecondary.engine.survey.inputs import Inputs, Wells
from support import Log, points, read_raster, smooth_fields, write_layer, write_raster

LINEAR = Settings(normal_scores=False, decluster=False)
PLAIN = {"TRANSFORM": 1, "DECLUSTER": False, "REGULARIZATION": 1}
ALGORITHMS = "correlations", "rank", "group"


def scored_fields(primary, fields, xy=None, settings=LINEAR):
    xy = np.random.default_rng(0).random((2, len(primary))) * 1000 if xy is None else xy
    inputs = Inputs(Wells(*xy, {"value": primary, **fields}), "value", secondary_fields=[*fields])
    return score_candidates(inputs, settings, Destinations(), Monitor())


def field_inputs(folder, primary, fields):
    shapes = points(*np.random.default_rng(0).random((2, len(primary))) * 1000)
    columns = {name: [None if np.isnan(v) else v for v in own] for name, own in fields.items()}
    wells = write_layer(folder / "fields.gpkg", shapes, value=primary, **columns)
    return {"INPUT": wells, "FIELD": "value", "SECONDARY_FIELDS": list(fields)}


def families(wells=120):
    """a0 to c2: three families of three, with mixed signs. The primary follows a, then b."""
    rng = np.random.default_rng(1)
    factors = dict(zip("abc", rng.normal(size=(3, wells))))
    fields = {
        f"{name}{index}": (-1) ** index * factor + 0.5 * rng.normal(size=wells)
        for index in range(3)
        for name, factor in factors.items()
    }
    return factors["a"] + 0.6 * factors["b"] + 0.4 * rng.normal(size=wells), fields


def by_variable(table, column):
    return dict(zip(table["variable"], table[column]))


def test_correlations_are_pairwise_and_flagged(run, tmp_path):
    a, b, noise, jitter, error = np.random.default_rng(2).normal(size=(5, 150))
    primary = a + 0.5 * b + 0.5 * error
    noise -= np.polyval(np.polyfit(primary, noise, 1), primary)
    fields = {"noise": noise, "b": np.where(np.arange(150) < 50, b, np.nan), "a": a}
    fields["copy"] = -a + 0.3 * jitter
    table = run("correlations", **field_inputs(tmp_path, primary, fields), **PLAIN).table("OUTPUT")
    assert table["variable"][:4] == ["a", "copy", "b", "noise"]
    for row, pair in enumerate(zip(table["variable"], table["versus"])):
        values = np.array([fields.get(name, primary) for name in pair])
        values = values[:, np.isfinite(values).all(0)]
        assert table["correlation"][row] == pytest.approx(np.corrcoef(values)[0, 1])
        assert table["effective_wells"][row] <= table["wells"][row] == values.shape[1]
        assert table["p10"][row] < table["correlation"][row] < table["p90"][row]
    assert table["weak"][:4] == [0, 0, 0, 1]
    assert table["sparse"][:4] == [0, 0, 1, 0]
    assert table["redundant_with"][:4] == ["", "a", "", ""]


def test_weights_are_standardized_regression_slopes(run, tmp_path):
    primary, fields = families()
    table = np.array([values / values.std() for values in fields.values()]).T
    slopes = np.linalg.lstsq(table - table.mean(0), primary / primary.std(), rcond=None)[0]
    inputs = field_inputs(tmp_path, primary, fields) | PLAIN
    assert run("correlations", **inputs, SORT=False).table("OUTPUT")["weight"][:9] == (
        pytest.approx(slopes)
    )
    ranked = by_variable(run("rank", **inputs).table("OUTPUT"), "weight")
    assert ranked == pytest.approx(dict(zip(fields, slopes)), abs=1e-6)


def test_contradicting_correlations_are_repaired(run, tmp_path):
    a, error = np.random.default_rng(3).normal(size=(2, 90))
    third = np.arange(90) // 30
    fields = {name: np.where(third == index, np.nan, a) for index, name in enumerate("pqr")}
    fields["r"][third == 0] *= -1
    got = run("correlations", **field_inputs(tmp_path, a + error, fields))
    used = np.eye(4)
    used[np.triu_indices(4, 1)] = got.table("OUTPUT")["correlation_used"]
    assert "repaired" in got.warnings
    assert np.linalg.eigvalsh(used, "U")[0] > 0


@pytest.mark.parametrize(
    ("width", "wells", "most"), [(0.01, 80, 0.02), (4, 80, 0.05), (4, 500, 0.2)]
)
def test_planted_noise_is_seldom_a_gain(width, wells, most):
    verdicts = []
    for seed in range(10):
        rng = np.random.default_rng(seed)
        cells = np.array(np.divmod(rng.choice(3600, wells, replace=False), 60))
        signal, residual, *noise = smooth_fields(rng, 10, (60, 60), width)[:, cells[0], cells[1]]
        fields = {"signal": signal, **{f"noise{i}": values for i, values in enumerate(noise)}}
        ranking = rank_secondaries(scored_fields(signal + 0.7 * residual, fields, cells), Monitor())
        assert (ranking.names[0], ranking.verdicts[0]) == ("signal", "gain")
        verdicts += ranking.verdicts[1:]
    assert verdicts.count("gain") <= most * len(verdicts)


@pytest.mark.parametrize("count", [1, 2, 40])
def test_noise_alone_is_no_gain(count):
    gains = 0
    for seed in range(10):
        primary, *noise = np.random.default_rng(seed).normal(size=(count + 1, 25))
        scored = scored_fields(primary, {str(i): values for i, values in enumerate(noise)})
        gains += len(rank_secondaries(scored, Monitor(), 50).named("gain"))
    assert gains <= 0.01 * 10 * count


def test_the_seed_fixes_the_ranking(run, scene):
    first, again, other = (run("rank", **scene.inputs, SEED=s).table("OUTPUT") for s in (4, 4, 5))
    assert first == again != other
    assert by_variable(first, "verdict")["a"] == "gain"


def test_a_subset_s_gain_is_what_unticking_loses():
    primary, fields = families()
    for index, values in enumerate(fields.values()):
        values[index::12] = np.nan
    scored, ticked = scored_fields(primary, fields), {"a0", "a1", "b0", "c2"}
    hidden = proxy_hiding(scored)[0], Monitor()
    found = assess_selection(scored, ticked, *hidden)
    left = [
        assess_selection(scored, ticked - {name}, *hidden).validated_correlation
        for name in found.names
    ]
    assert found.gains == pytest.approx(found.validated_correlation - np.array(left))
    assert assess_selection(scored, [], *hidden).names == ()


def test_the_suggestion_keeps_one_of_each_signal():
    a, b, c, error, *noise = np.random.default_rng(5).normal(size=(10, 300))
    fields = {"a": a, "twin": -a, "near": a + 0.2 * c, "b": b}
    fields |= {f"noise{i}": values for i, values in enumerate(noise)}
    scored = scored_fields(a + b + 0.5 * error, fields)
    kept = suggest_selection(scored, find_redundancy(scored, LINEAR, Monitor()), Monitor())
    assert [name for name in kept if "noise" not in name] == ["a", "b"]
    assert len(kept) <= 4


def test_proportions_that_sum_to_one_are_found_through_normal_scores():
    rng = np.random.default_rng(6)
    shares = rng.dirichlet(np.ones(4), 80).T
    fields = dict(zip("pqrs", shares), other=rng.normal(size=80))
    scored = scored_fields(shares[0] + 0.1 * rng.normal(size=80), fields, settings=Settings())
    ((name, givers),) = find_redundancy(scored, Settings(), Monitor()).determined.items()
    assert {name, *givers} == set("pqrs")


def test_planted_groups_are_recovered_and_their_fields_merge(run, tmp_path):
    primary, fields = families()
    fields["a1"][:10], fields["a2"][7:12] = np.nan, np.nan
    got = run("group", **field_inputs(tmp_path, primary, fields), OUTPUT_WELLS=tmp_path / "w.gpkg")
    table = got.table("OUTPUT")
    assert by_variable(table, "cluster") == {name: "abc".index(name[0]) + 1 for name in fields}
    assert table["rejected"][:4] == [12, 12, 12, 0]
    assert table["rejected_without"][:3] == [12, 5, 10]
    assert min(table["correlation_1"][:3]) > 0.7 > 0.3 > max(table["correlation_1"][3:])
    assert "MERGED" not in got.results
    assert None not in got.table("OUTPUT_WELLS")["cluster_1"]
    merged = {"SECONDARY_FIELDS": ["cluster_1", "cluster_2"], "OUTPUT_WELLS": "memory:"}
    grouped = run("merge", INPUT=got["OUTPUT_WELLS"], FIELD="value", **merged)["CORRELATION"]
    merged["SECONDARY_FIELDS"] = list(fields)
    ungrouped = run("merge", INPUT=got["OUTPUT_WELLS"], FIELD="value", **merged)["CORRELATION"]
    assert grouped == pytest.approx(ungrouped, abs=0.02)


@pytest.mark.parametrize(
    ("weights", "labels"), [((0, 1, 0), [0, 1, 0, 1]), ((0, 0, 1), [0, 0, 1, 1])]
)
def test_sampling_and_smoothness_each_decide_alone(weights, labels):
    rng = np.random.default_rng(7)
    xy = rng.random((2, 300)) * 1000
    table = np.vstack([xy, rng.normal(size=(2, 300))])
    primary = table[0].copy() + 100 * rng.normal(size=300)
    table[1::2, :60] = np.nan
    options = GroupOptions(2, 1, 20, "single", *weights, block_sizes=(200, 400))
    scored = scored_fields(primary, dict(zip("pqrs", table)), xy)
    assert group_secondaries(scored, LINEAR, options, Monitor()).labels.tolist() == labels


def test_given_groups_become_bands_of_the_regression(run, scene, each_backend):
    extra = smooth_fields(np.random.default_rng(8), 1, scene.shape)[0]
    extra[:2] = np.nan
    rasters = [write_raster(scene.folder / "c.tif", extra), *scene.rasters]
    wells = write_layer(
        scene.folder / "inner.gpkg",
        np.array(scene.shapes)[scene.rows > 1].tolist(),
        value=scene.z[scene.rows > 1],
    )
    got = run("group", INPUT=wells, FIELD="value", SECONDARIES=rasters, GROUPS="B, a", **PLAIN)
    at = scene.rows[scene.rows > 1], scene.columns[scene.rows > 1]
    design = np.c_[scene.grids[:, at[0], at[1]].T, np.ones(len(at[0]))]
    slopes = np.linalg.lstsq(design, scene.z[scene.rows > 1], rcond=None)[0]
    merged, bands = np.tensordot(slopes[:2], scene.grids, 1), got.raster("MERGED")
    assert bands[0] == pytest.approx((merged - merged[at].mean()) / merged[at].std(), abs=1e-5)
    assert np.array_equal(np.isnan(bands[1]), np.isnan(extra))
    assert got.table("OUTPUT_WELLS")["cluster_2"] == pytest.approx(bands[1][at], abs=1e-5)


def test_a_model_feeds_the_bands_to_cokrige(provider, scene):
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm()
    target = str(scene.folder / "estimate.tif")
    steps = {"group": {"CLUSTERS": 2}, "cokrige": {"ESTIMATE": target}}
    for name, own in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"supersecondary:{name}")
        child.setChildId(name)
        for key, value in (scene.inputs | own).items():
            child.addParameterSources(key, [source.fromStaticValue(value)])
        if name == "cokrige":
            child.addParameterSources("SECONDARIES", [source.fromChildOutput("group", "MERGED")])
        model.addChildAlgorithm(child)
    log = Log()
    results, ran = model.run({}, QgsProcessingContext(), log)
    assert ran, log.lines
    estimate = read_raster(results["CHILD_RESULTS"]["cokrige"]["ESTIMATE"])
    assert np.corrcoef(estimate.ravel(), scene.truth.ravel())[0, 1] > 0.85


def test_classes_rank_as_one_variable_beside_fields(run, scene):
    classes = np.digitize(scene.truth, np.quantile(scene.truth, [0.3, 0.6])).astype("uint8")
    facies = write_raster(scene.folder / "facies.tif", classes)
    wells = write_layer(scene.folder / "f.gpkg", scene.shapes, value=scene.z, east=scene.x)
    inputs = scene.inputs | {"INPUT": wells, "CATEGORICAL": [facies], "SECONDARY_FIELDS": ["east"]}
    verdicts = by_variable(run("rank", **inputs).table("OUTPUT"), "verdict")
    assert sorted(verdicts) == ["a", "b", "east", "facies"]
    assert len(run("correlations", **inputs).table("OUTPUT")["variable"]) == 15
    got = run("group", **inputs, GROUPS="a, east; facies")
    assert got.table("OUTPUT")["cluster"] == [1, 1, 2, 2, 3]
    assert len(got.raster("MERGED")) == 2


def awkward(case):
    a, b, error, *more = np.random.default_rng(9).normal(size=(17, 12))
    halves = np.arange(12) < 6
    fields = {
        "one": {"a": a, "constant": np.ones(12), "empty": np.full(12, np.nan)},
        "collinear": {"a": a, "b": b, "sum": a + b, "twin": a},
        "apart": {"a": np.where(halves, a, np.nan), "b": np.where(halves, np.nan, b)},
        "wide": {f"v{i}": a + values for i, values in enumerate(more)},
        "names": {"$\\x$": a, "<b>bold": b, "=1+1": more[0]},
    }
    return a + 0.3 * error, fields[case]


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("case", ["one", "collinear", "apart", "wide", "names"])
def test_awkward_variables(run, tmp_path, algorithm, case):
    primary, fields = awkward(case)
    inputs = field_inputs(tmp_path, primary, fields)
    got = run(algorithm, **inputs, REGULARIZATION=1, REPORT=tmp_path / "report.html")
    table = got.table("OUTPUT")
    assert set(table["variable"]) == set(fields) - {"constant", "empty"}
    assert np.isfinite(table["weight"][: len(set(table["variable"]))]).all()
    assert "<b>" not in Path(got["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"GROUPS": "a; z"}, "'z', which is not among"),
        ({"GROUPS": "a, b; a"}, "two groups"),
        ({"BLOCK_SIZES": "wide"}, "block sizes"),
        ({"BLOCK_SIZES": "100 0"}, "above zero"),
        ({"SPATIAL_WEIGHT": -1}, "weights"),
        ({"SECONDARIES": None}, "no secondary"),
    ],
)
def test_bad_options_are_explained(run, scene, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("group", **scene.inputs | parameters)


def test_quotes_protect_names_in_groups():
    assert parse_groups(' a b, "c, ""d"";" ;\n\n e = 1,') == (("a b", 'c, "d";'), ("e = 1",))


def test_every_job_can_be_cancelled():
    class Stop(Feedback):
        def cancelled(self):
            return True

    scored, monitor = scored_fields(*families()), Monitor(Stop())
    redundancy = find_redundancy(scored, LINEAR, Monitor())
    for job in (
        lambda: review_correlations(scored, LINEAR, monitor),
        lambda: rank_secondaries(scored, monitor),
        lambda: suggest_selection(scored, redundancy, monitor),
        lambda: group_secondaries(scored, LINEAR, GroupOptions(), monitor),
    ):
        with pytest.raises(Cancelled):
            job()


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("count", [2, 45])
def test_figures_fit_a_narrow_canvas_and_a_click_finds_its_pair(count):
    primary, *others = np.random.default_rng(10).normal(size=(count + 1, 60))
    fields = {f"a rather long name, number {i}": primary + own for i, own in enumerate(others)}
    scored = scored_fields(primary, fields)
    review = review_correlations(scored, LINEAR, Monitor())
    grouping = group_secondaries(scored, LINEAR, GroupOptions(restarts=2), Monitor())
    for draw, *arguments in (
        (matrix.draw_matrix, review),
        (matrix.draw_scatterplot, review, *matrix.pair_at(review, 1.6, 0.4)),
        (tornado.draw_tornado, rank_secondaries(scored, Monitor(), 10)),
        (dendrogram.draw_dendrogram, grouping),
        (dendrogram.draw_clusters, grouping),
    ):
        figure = new_figure(4, 3.6)
        draw(figure, *arguments)
        assert png(figure, 100).startswith(b"\x89PNG")
    assert matrix.pair_at(review, 1.6, 0.4) == (0, 2)
    assert matrix.pair_at(review, 1.2, 0.8) is matrix.pair_at(review, -0.7, 1) is None
