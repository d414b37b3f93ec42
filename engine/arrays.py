"""The array type of every signature."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]
else:
    # NDArray came with NumPy 1.21, and QGIS for macOS has 1.20.
    from numpy import ndarray as Array  # noqa: F401
