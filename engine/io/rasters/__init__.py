"""Reading rasters, through rasterio or GDAL."""
