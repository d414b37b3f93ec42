from qgis import core

from supersecondary.engine.io.outputs.raster_output import output_driver


def test_qgis_4_is_offered_the_same_raster_formats(provider, monkeypatch):
    pairs = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert [extension for _, extension in pairs] == provider.supportedOutputRasterLayerExtensions()
    assert pairs[0] == ("GTiff", "tif")  # its default
    by_gdal = [pair for pair in pairs if pair[0] not in ("ZMap", "IRAP")]
    assert by_gdal == [(output_driver(f"a.{extension}"), extension) for _, extension in by_gdal]
    monkeypatch.setattr(core, "QgsProcessingFormatExtensionPair", "{}/{}".format, raising=False)
    assert provider.supportedOutputRasterLayerFormatAndExtensions()[0] == "GTiff/tif"
