from urllib.parse import quote

import numpy as np
import pytest

from supersecondary.engine.text.credentials import without_secrets

SOURCES = [
    "postgres://dbname='gis' host=localhost user='ann' password='{quoted}' table=\"wells\" (geom)",
    "PG:dbname=gis user=ann password={plain} schema=public",
    "PG:dbname=gis sslpassword = '{quoted}'",
    "postgresql://ann:{encoded}@localhost/gis",
    "MSSQL:server=localhost;database=gis;UID=ann;PWD={plain};",
    "MYSQL:gis,user=ann,password={plain},port=3306",
    "OCI:ann/{plain}@localhost:WELLS",
    "georaster:ann,{plain},gis,RDT,1",
    "/vsicurl/https://ann:{encoded}@localhost/a.tif",
    "/vsicurl/https://localhost/a.tif?sv=2020&sig={encoded}",
    'NETCDF:"/vsicurl/https://localhost/a.nc?k={encoded}":depth',
    "/vsicurl?header.Authorization={encoded}&url=https%3A%2F%2Flocalhost%2Fa.tif",
    "https://{plain}@localhost/wells.geojson",
    "/data/wells.xlsx|option:PASSWORD={plain}",
    "url='https://localhost/wfs' http-header:Authorization='Bearer {quoted}'",
]


@pytest.mark.parametrize("source", SOURCES)
def test_no_part_of_a_secret_is_left(source):
    rng = np.random.default_rng(0)
    for _ in range(50):
        secret = "Zq".join(["", *rng.choice(list(" '\"\\@:/|=&;,%"), 4), ""])
        quoted = secret.replace("\\", "\\\\").replace("'", "\\'")
        text = source.format(quoted=quoted, encoded=quote(secret, safe=""), plain="Zq9!Zq")
        assert "Zq" not in without_secrets(f"'{text}' cannot be opened.")


@pytest.mark.parametrize(
    "source",
    [
        "/data/tokens/secret map.tif",
        r"C:\data\a@b\wells.gpkg|layername=password",
        r"\\server\share\wells.shp",
        "file:///C:/a@b/w.csv?xField=x&yField=y",
        'NETCDF:"a.nc":depth',
        "/vsicurl/https://localhost:8080/a.tif",
        "postgres://dbname='gis' authcfg=ab12cd3 key='id' table=\"wells\" (geom)",
    ],
)
def test_a_source_without_one_is_unchanged(source):
    assert without_secrets(source) == source
