"""Retention and conductivity as functions of suction p, in kPa and positive."""

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats

WATER_KN_M3 = 9.81
OVEN_DRY_KPA = 1e6


class Retention(Protocol):
    def __hash__(self) -> int: ...

    @property
    def front(self) -> float:
        """About how thick a wetting front is, in air-entry values. The mesh follows from it."""

    @property
    def saturated_kpa(self) -> float:
        """The suction up to which the soil stays saturated."""

    def saturation(self, suction_kpa: ArrayLike) -> Floats:
        """Effective saturation Se, from 0 to 1."""


class Curves(Retention, Protocol):
    """What the solver needs to know of a soil's water."""

    def relative_conductivity(self, suction_kpa: ArrayLike) -> Floats:
        """Kr = K / ks, from 0 to 1."""


@dataclass(frozen=True)
class VanGenuchten:
    """van Genuchten retention with Mualem conductivity (plain VGM).

    With m = 1 - 1/n:  Se = [1 + (p/p_b)^n]^-m  and  Kr = Se^l [1 - (1 - Se^(1/m))^m]^2.
    """

    air_entry_kpa: float
    n: float
    pore_connectivity: float = 0.5

    @property
    def m(self) -> float:
        return 1 - 1 / self.n

    @property
    def front(self) -> float:
        return _front(self.n)

    @property
    def saturated_kpa(self) -> float:
        return 0.0

    def _log_x(self, suction_kpa: ArrayLike) -> Floats:
        return self.n * np.log(np.maximum(np.asarray(suction_kpa, float) / self.air_entry_kpa, 1e-300))

    def saturation(self, suction_kpa: ArrayLike) -> Floats:
        return np.exp(-self.m * np.logaddexp(0, self._log_x(suction_kpa)))

    def pore_integral(self, suction_kpa: ArrayLike) -> Floats:
        """Mualem's integral f of dSe / p, in 1/kPa. It uses 1 - Se^(1/m) = x / (1 + x), which cannot cancel."""
        return -np.expm1(-self.m * np.logaddexp(0, -self._log_x(suction_kpa))) / self.air_entry_kpa

    def relative_conductivity(self, suction_kpa: ArrayLike) -> Floats:
        share = self.pore_integral(suction_kpa) * self.air_entry_kpa
        return _mualem(self.saturation(suction_kpa), share, self.pore_connectivity)


@dataclass(frozen=True)
class ModifiedVanGenuchten:
    """Modified VGM of Oh, Park and Kim (2014).

    Below the joint p_j = `air_entry_ratio` p_b the retention curve follows its tangent in ln p, and so
    reaches saturation at a suction p_s above zero. That removes the collapse of Kr just below saturation
    that plain VGM has when n is small.
    """

    plain: VanGenuchten
    air_entry_ratio: float = 0.02

    @property
    def front(self) -> float:
        return self.plain.front

    @property
    def joint_kpa(self) -> float:
        return self.air_entry_ratio * self.plain.air_entry_kpa

    @property
    def _tangent(self) -> float:
        """a = d ln p / d Se at the joint."""
        m, n, x = self.plain.m, self.plain.n, self.air_entry_ratio**self.plain.n
        return float(-((1 + x) ** (m + 1)) / (m * n * x))

    @property
    def saturated_kpa(self) -> float:
        dryness = -np.expm1(-self.plain.m * np.log1p(self.air_entry_ratio**self.plain.n))
        return float(self.joint_kpa * np.exp(self._tangent * dryness))

    def _on_tangent(self, suction_kpa: ArrayLike) -> Floats:
        return np.clip(np.asarray(suction_kpa, float), self.saturated_kpa, self.joint_kpa)

    def _pore_integral(self, suction_kpa: ArrayLike) -> Floats:
        tangent_part = -(1 / self._on_tangent(suction_kpa) - 1 / self.joint_kpa) / self._tangent
        return self.plain.pore_integral(np.maximum(suction_kpa, self.joint_kpa)) + tangent_part

    def saturation(self, suction_kpa: ArrayLike) -> Floats:
        tangent = 1 + np.log(self._on_tangent(suction_kpa) / self.saturated_kpa) / self._tangent
        return np.where(np.asarray(suction_kpa) < self.joint_kpa, tangent, self.plain.saturation(suction_kpa))

    def relative_conductivity(self, suction_kpa: ArrayLike) -> Floats:
        share = self._pore_integral(suction_kpa) / self._pore_integral(0.0)
        return _mualem(self.saturation(suction_kpa), share, self.plain.pore_connectivity)


@dataclass(frozen=True)
class BrooksCorey:
    """Se = (p_b/p)^lambda above p_b. Mualem's integral gives Kr = Se^(l + 2 + 2/lambda)."""

    air_entry_kpa: float
    pore_size_index: float
    pore_connectivity: float = 0.5

    @property
    def front(self) -> float:
        return _front(1 + self.pore_size_index)

    @property
    def saturated_kpa(self) -> float:
        return self.air_entry_kpa

    def saturation(self, suction_kpa: ArrayLike) -> Floats:
        return np.maximum(np.asarray(suction_kpa, float) / self.air_entry_kpa, 1) ** -self.pore_size_index

    def relative_conductivity(self, suction_kpa: ArrayLike) -> Floats:
        return self.saturation(suction_kpa) ** (self.pore_connectivity + 2 + 2 / self.pore_size_index)


@dataclass(frozen=True)
class Gardner:
    """Se = Kr = exp(-p/p_b), which makes Richards' equation linear."""

    air_entry_kpa: float
    front = 0.5
    saturated_kpa = 0.0

    def saturation(self, suction_kpa: ArrayLike) -> Floats:
        return np.exp(-np.clip(np.asarray(suction_kpa, float) / self.air_entry_kpa, 0, 700))

    def relative_conductivity(self, suction_kpa: ArrayLike) -> Floats:
        return self.saturation(suction_kpa)


@dataclass(frozen=True)
class FredlundXing:
    """Se = theta / theta_s, as `fredlund_xing` gives it. It reaches 0 at `dry_kpa`."""

    air_entry_kpa: float
    b: float
    c: float
    residual_kpa: float
    dry_kpa: float = OVEN_DRY_KPA
    saturated_kpa = 0.0

    @property
    def front(self) -> float:
        return _front(max(self.b, 1.2))

    def saturation(self, suction_kpa: ArrayLike) -> Floats:
        suction = np.clip(np.asarray(suction_kpa, float), 0, self.dry_kpa)
        return fredlund_xing(suction, self.air_entry_kpa, self.b, self.c, self.residual_kpa, self.dry_kpa)


@dataclass(frozen=True)
class _Conductivity:
    """A law of conductivity over any retention curve."""

    retention: Retention

    @property
    def front(self) -> float:
        return self.retention.front

    @property
    def saturated_kpa(self) -> float:
        return self.retention.saturated_kpa

    def saturation(self, suction_kpa: ArrayLike) -> Floats:
        return self.retention.saturation(suction_kpa)


@dataclass(frozen=True)
class PowerLaw(_Conductivity):
    """Kr = Se^k: 3 after Irmay, 3.5 after Averjanov, 4 after Corey."""

    exponent: float

    def relative_conductivity(self, suction_kpa: ArrayLike) -> Floats:
        return self.saturation(suction_kpa) ** self.exponent


@dataclass(frozen=True)
class Mualem(_Conductivity):
    """Kr = Se^l [f(p) / f(0)]^2, with the integral f of dSe / p taken numerically.

    Pores that drain below `widest_kpa` conduct as if they drained at it. Without that limit f diverges for any
    curve that leaves saturation at a slope.
    """

    pore_connectivity: float
    widest_kpa: float

    def relative_conductivity(self, suction_kpa: ArrayLike) -> Floats:
        edges = self.widest_kpa * np.append(0, np.geomspace(1e-6, 1e9, 6001))
        parts = -np.diff(self.saturation(edges)) / np.maximum(np.sqrt(edges[1:] * edges[:-1]), self.widest_kpa)
        integral = np.append(np.cumsum(parts[::-1])[::-1], 0)
        share = np.interp(np.asarray(suction_kpa, float), edges, integral / integral[0])
        return _mualem(self.saturation(suction_kpa), share, self.pore_connectivity)


def _front(n: float) -> float:
    """The thickness of a wetting front, in air-entry values.

    It is thin at a small n, where K falls abruptly, and at a large one, where Se does.
    """
    return 2 * (n - 1) / n**2


def _mualem(saturation: Floats, share: Floats, connectivity: float) -> Floats:
    """Se^l share^2, through logarithms so that a negative l cannot overflow in dry soil."""
    tiny = np.finfo(float).tiny
    return np.exp(connectivity * np.log(np.maximum(saturation, tiny)) + 2 * np.log(np.maximum(share, tiny)))


def fredlund_xing(
    suction_kpa: Floats, a: Any, b: Any, c: Any, residual_kpa: Any, dry_kpa: float = OVEN_DRY_KPA
) -> Floats:
    """theta / theta_s = C(p) / ln(e + (p/a)^b)^c, with C = 1 - ln(1 + p/h_r) / ln(1 + 10^6/h_r)."""
    correction = 1 - np.log1p(suction_kpa / residual_kpa) / np.log1p(dry_kpa / residual_kpa)
    return correction / np.log(np.e + (suction_kpa / a) ** b) ** c
