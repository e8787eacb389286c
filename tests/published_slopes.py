"""Sections with published answers, for the tests and benchmarks/sections.py."""

import numpy as np


def soil(cohesion, friction, weight, *polygon, **more):
    return {
        "polygon": list(polygon),
        "cohesion_kpa": cohesion,
        "friction_deg": friction,
        "unit_weight_kn_m3": weight,
    } | more


ACADS_1A = {"layer": [soil(3, 19.6, 20, [20, 20], [70, 20], [70, 35], [50, 35], [30, 25], [20, 25])]}
ACADS_1C = {
    "layer": [
        soil(0, 38, 19.5, [30, 25], [40, 27], [50, 29], [54, 31], [70, 31], [70, 35], [50, 35]),
        soil(5.3, 23, 19.5, [40, 27], [52, 24], [70, 24], [70, 31], [54, 31], [50, 29]),
        soil(7.2, 20, 19.5, [20, 20], [70, 20], [70, 24], [52, 24], [40, 27], [30, 25], [20, 25]),
    ]
}
ACADS_3 = {
    "layer": [
        soil(28.5, 20, 18.84, [20, 27], [84, 27], [84, 40], [67.5, 40], [43, 27.75], [20, 27.75]),
        soil(0, 10, 18.84, [20, 26.5], [84, 26.5], [84, 27], [20, 27]),
        soil(28.5, 20, 18.84, [20, 20], [84, 20], [84, 26.5], [20, 26.5]),
    ],
    "piezometric": [{"line": [[20, 26.5], [84, 26.5]]}],
}
FREDLUND = {
    "layer": [
        soil(28.728, 20, 18.85, [0, 0], [54.864, 0], [54.864, 6.096], [42.672, 6.096], [18.288, 18.288], [0, 18.288])
    ]
}
FREDLUND_RU = FREDLUND | {"water": {"ru": 0.25}}
FREDLUND_WET = FREDLUND | {"piezometric": [{"line": [[0, 12.192], [42.672, 6.096], [54.864, 6.096]]}]}
ARAI = {"layer": [soil(41.65, 15, 18.82, [0, 0], [66, 0], [66, 35], [48, 35], [18, 15], [0, 15])]}
ARAI_WET = ARAI | {"piezometric": [{"line": [[0, 15], [18, 15], [30, 23], [48, 29], [66, 32]]}]}
YAMAGAMI = {"layer": [soil(9.8, 10, 17.64, [0, 0], [25, 0], [25, 10], [15, 10], [5, 5], [0, 5])]}
DUNCAN = {
    "layer": [
        soil(0, 40, 21.992, [30.48, 15.24], [182.88, 15.24], [121.92, 45.72], [91.44, 45.72]),
        soil(119.701, 0, 21.992, [0, 0], [213.36, 0], [213.36, 15.24], [0, 15.24]),
    ]
}

BISHOP, SPENCER = {"method": "bishop"}, {"search": "circles"}
CIRCLE = {"circle": {"centre": [36.576, 27.432], "radius_m": 24.384}}
# The name, the section, its [slip], and the published FS.
CASES = [
    ("ACADS 1(a), Bishop", ACADS_1A, BISHOP, 0.987),
    ("ACADS 1(c), Bishop", ACADS_1C, BISHOP, 1.405),
    ("ACADS 1(c), Spencer", ACADS_1C, SPENCER, 1.375),
    ("ACADS 1(d), Bishop", ACADS_1C, BISHOP | {"seismic_kh": 0.15}, 1.016),
    ("ACADS 1(d), Spencer", ACADS_1C, SPENCER | {"seismic_kh": 0.15}, 0.991),
    ("ACADS 3(a), any shape", ACADS_3, {}, 1.246),
    ("ACADS 3(b), a given line", ACADS_3, {"line": [[41.85, 27.75], [44, 26.5], [63.5, 27], [73.31, 40]]}, 1.277),
    ("Fredlund and Krahn, dry, Bishop", FREDLUND, CIRCLE | BISHOP, 2.080),
    ("Fredlund and Krahn, dry, Spencer", FREDLUND, CIRCLE, 2.073),
    ("Fredlund and Krahn, r_u, Bishop", FREDLUND_RU, CIRCLE | BISHOP, 1.766),
    ("Fredlund and Krahn, r_u, Spencer", FREDLUND_RU, CIRCLE, 1.761),
    ("Fredlund and Krahn, line, Bishop", FREDLUND_WET, CIRCLE | BISHOP, 1.834),
    ("Fredlund and Krahn, line, Spencer", FREDLUND_WET, CIRCLE, 1.830),
    ("Arai and Tagyo 1, Bishop", ARAI, BISHOP, 1.417),
    ("Arai and Tagyo 3, Bishop", ARAI_WET, BISHOP, 1.118),
    ("Arai and Tagyo 3, Spencer", ARAI_WET, SPENCER, 1.118),
    ("Yamagami and Ueta, Bishop", YAMAGAMI, BISHOP, 1.344),
    ("Yamagami and Ueta, any shape", YAMAGAMI, {}, 1.325),
    ("Duncan and Wright, Bishop", DUNCAN, BISHOP, 1.22),
    ("Duncan and Wright, Spencer", DUNCAN, SPENCER, 1.19),
]

# Vauclin, Khanji and Vachaud (1979), with the usual van Genuchten stand-in for their sand.
VAUCLIN = {
    "layer": [
        {"polygon": [[0, 0], [3, 0], [3, 2], [0, 2]], "ks_m_s": 9.72e-5}
        | {"theta_s": 0.3, "theta_r": 0.01, "air_entry_kpa": 2.97, "n": 4.1}
    ],
    "head": [{"line": [[3, 0], [3, 2]], "head_m": 0.65}],
    "recharge": [{"line": [[0, 2], [0.5, 2]]}],
    "piezometric": [{"line": [[0, 0.65], [3, 0.65]]}],
    "rain": {"duration_h": 8, "depth_mm": 8 * 148},
}
VAUCLIN_TABLES = {
    2: [[0.28, 0.78], [1.00, 0.72]],
    3: [[0.02, 1.02], [0.70, 0.93], [1.60, 0.75]],
    4: [[0.02, 1.12], [0.70, 1.03], [1.30, 0.90], [1.61, 0.82]],
    8: [[0.02, 1.21], [0.11, 1.19], [0.36, 1.20], [0.70, 1.14], [1.30, 1.02], [1.61, 0.95]],
}


def vauclin_errors(flow):
    """By hour: how far the solved water table lies over each measured point."""
    z = np.linspace(0.01, 1.6, 400)

    def table(hour, x):
        head = flow.mesh.sample(flow.heads[hour], np.column_stack([np.full(len(z), x), z]))
        return z[(head < 0).argmax()] - 0.002

    return {
        hour: np.array([table(hour, x) - height for x, height in points]) for hour, points in VAUCLIN_TABLES.items()
    }
