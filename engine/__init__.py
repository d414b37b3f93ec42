"""The mathematics and the jobs. Nothing here imports QGIS or Qt."""
