"""The catalogues under i18n/, and how they reach the user."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from profiles import Profile
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from supersecondary.engine import InputError, cokrige
from supersecondary.engine.text.translation import tr
from supersecondary.plugin.translations import CONTEXT, install_translator, remove_translator
from supersecondary.scripts.catalogue import (
    Catalogue,
    catalogue_path,
    keeps_placeholders,
    languages,
)
from supersecondary.scripts.messages import ExtractionError, all_messages, messages_in

each_language = pytest.mark.parametrize("language", languages())


@pytest.fixture
def speak(provider):
    """As the desktop's language setting does."""

    def switch(language):
        QgsApplication.setTranslation(language)
        install_translator()

    yield switch
    QgsApplication.setTranslation("")
    remove_translator()


@pytest.mark.parametrize("language", ["es", "es_MX"])
def test_spanish_reaches_algorithms_and_the_engines_errors(provider, speak, language):
    speak(language)
    assert provider.algorithm("variogram").displayName() == "Ajustar un variograma"
    with pytest.raises(InputError, match="`method` debe ser uno de"):
        cokrige([], [], [], [], {}, method=9)


def test_worker_threads_translate_every_string_ascii_or_not(speak):
    speak("es")
    catalogue = Catalogue.read(catalogue_path("es"))
    sources = list(filter(catalogue.is_finished, catalogue.translations))
    assert not all(source.isascii() for source in sources)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(tr, sources)) == [catalogue.translations[s] for s in sources]
    assert tr("In no catalogue") == "In no catalogue"


def test_a_language_without_a_catalogue_stays_english(speak):
    speak("fi")
    assert tr("Fit a variogram") == "Fit a variogram"


@pytest.mark.parametrize("chosen_by", ["profile", "system"])
def test_qgis_process_speaks_spanish(scene, tmp_path, chosen_by):
    profile = Profile(tmp_path / "profile").link_checkout()
    if chosen_by == "profile":
        profile.add_settings("[locale]\noverrideFlag=true\nuserLocale=es")
    else:
        profile.environment.update(LC_ALL="", LC_CTYPE="C.UTF-8", LC_NUMERIC="", LANG="es_ES.UTF-8")
    code, log = profile.run("cokrige", {"INPUT": scene.wells, "FIELD": "value", "TRIM_MIN": 99})
    assert code != 0
    assert "pozos" in log


@each_language
def test_the_catalogue_is_complete(language):
    catalogue, messages = Catalogue.read(catalogue_path(language)), all_messages()
    assert [source for source in messages if not catalogue.is_finished(source)] == []
    assert catalogue.translations.keys() - messages.keys() == set(), "Run: make translations"


@each_language
def test_translations_keep_their_placeholders(language):
    pairs = Catalogue.read(catalogue_path(language)).translations.items()
    assert [text for source, text in pairs if text and not keeps_placeholders(source, text)] == []


@each_language
def test_the_compiled_catalogue_is_current(language):
    path, compiled = catalogue_path(language), QTranslator()
    catalogue = Catalogue.read(path)
    assert compiled.load(str(path.with_suffix(".qm")))
    for source, text in catalogue.translations.items():
        expected = text if catalogue.is_finished(source) else ""
        assert compiled.translate(CONTEXT, source.encode()) == expected, "Run: make translations"


def test_spanish_is_marked_as_model_translated():
    assert re.match("Model-translated", Catalogue.read(catalogue_path("es")).provenance)


@pytest.mark.parametrize(
    "code",
    ["tr(name)", "tr(f'{a} b')", "tr('a' + b)", "tr('a', 'b')", "map(tr, a)", "self.tr('a')"],
)
def test_extraction_refuses_what_is_no_literal(code):
    with pytest.raises(ExtractionError, match=r"some\.py:2"):
        list(messages_in(f"tr('fine')\n{code}", "some.py"))


def test_an_update_keeps_translations_and_drops_obsolete_ones(tmp_path):
    path, kept = tmp_path / "x.ts", "ρ < {limit}\n& more"
    catalogue = Catalogue("es", "a note")
    catalogue.merge({kept: "ρ < {limit}\n& más", "Gone": "Ido"})
    catalogue.write(path, {kept: "a.py", "New": "b.py"})
    assert Catalogue.read(path) == Catalogue(
        "es", "a note", {kept: "ρ < {limit}\n& más", "New": ""}, {"New"}
    )
    with pytest.raises(ValueError, match="placeholders"):
        catalogue.merge({kept: "ρ < {límite}"})
