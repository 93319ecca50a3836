"""Prints pvlib's least milliseconds for one array-year, with and without the sun's position.

It is given plain arrays, on which it is several times faster than on pandas series.
"""
import json
import timeit

import numpy as np
import pandas as pd
import pvlib

times = pd.date_range("2018-01-01 00:30", periods=8760, freq="h", tz="Etc/GMT-2")


def position():
    return pvlib.solarposition.get_solarposition(times, 35.5, 24)


sun = position()
up = np.maximum(np.cos(np.radians(sun.zenith.values)), 0)
dni, dhi = 800 * up**0.4, 120 * up**0.5
extra = pvlib.irradiance.get_extra_radiation(times).values


def array(sun):
    zenith, azimuth = sun.apparent_zenith.values, sun.azimuth.values
    light = pvlib.irradiance.get_total_irradiance(
        30, 180, zenith, azimuth, dni, dni * up + dhi, dhi, extra,
        pvlib.atmosphere.get_relative_airmass(zenith), model="perez")
    passing = pvlib.iam.physical(pvlib.irradiance.aoi(30, 180, zenith, azimuth))
    cell = pvlib.temperature.faiman(light["poa_global"], 20, 2)
    dc = pvlib.pvsystem.pvwatts_dc(light["poa_direct"] * passing + light["poa_diffuse"], cell, 5000, -0.0035)
    return np.nansum(pvlib.inverter.pvwatts(dc, 4700))


def least(work):
    return 1000 * min(timeit.repeat(work, number=1, repeat=200))


print(json.dumps({"year": least(lambda: array(position())), "plane": least(lambda: array(sun))}))
