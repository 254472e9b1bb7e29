"""Each operation on lanes against NumPy, bit for bit."""

import itertools

import numba
import numpy as np
import pytest

from kerfline.model.cam.stock.intervals import NOTHING
from kerfline.model.cam.stock.jit import helper
from kerfline.model.cam.stock.simd import (
    LANES,
    bits,
    counted,
    lane,
    least,
    load,
    most,
    prefetch,
    root,
    spread,
    store,
    where,
)

SINGLE = np.float32
ORDINARY = [0.0, -0.0, 1, -1, np.nextafter(SINGLE(1), SINGLE(2)), 0.1, -2.5, 1e-9, 4000, NOTHING, -NOTHING]
EXTREME = [1e-45, np.finfo(SINGLE).max, np.inf, -np.inf, np.nan]
ORDER = np.arange(LANES, dtype=SINGLE)
RESULTS = 21


def operations(first, second, number, whole, out, masks):
    """All in one function, so that there is little to compile."""
    a, b = load(first, 0), load(second, 0)
    results = (
        *(a + b, a - b, a * b, a / b, root(a), least(a, b), most(a, b), where(a < b, b, a)),
        *(a + number, number - a, number * a, a / number, number / a, a - whole),
        *(least(a, number), most(number, a), where(a > b, number, NOTHING)),
        *(spread(number), spread(whole), counted(number), counted(a)),
    )
    for row in range(RESULTS):
        store(out, row * LANES, results[row])
    masks[0], masks[1], masks[2] = bits(a < b), bits(a > b), bits((a < b) & (a > number))
    masks[3], masks[4] = bits(a < number), bits(number < a)


def by_numpy(a, b, number, whole):
    """A tie in `least` or `most` gives the second operand, as the processor's own instructions do."""
    number, whole, pick = SINGLE(number), SINGLE(whole), np.where
    with np.errstate(all="ignore"):
        results = (
            *(
                a + b,
                a - b,
                a * b,
                a / b,
                np.sqrt(a),
                pick(a < b, a, b),
                pick(a > b, a, b),
                pick(a < b, b, a),
            ),
            *(a + number, number - a, number * a, a / number, number / a, a - whole),
            *(pick(a < number, a, number), pick(number > a, number, a), pick(a > b, number, NOTHING)),
            *(number, whole, number * ORDER, a * ORDER),
        )
    masks = np.array([a < b, a > b, (a < b) & (a > number), a < number, number < a])
    return np.array(np.broadcast_arrays(*results)), masks @ (1 << np.arange(LANES))


strict = numba.njit(operations)
_as_helper = helper(operations)


@numba.njit
def as_shipped(first, second, number, whole, out, masks):
    _as_helper(first, second, number, whole, out, masks)


@numba.njit
def copy(source, start, target, end, below):
    """As the sweeps write part of a vector: the other lanes get back what they held."""
    prefetch(source, start)
    prefetch(target, -(1 << 40))
    lanes = load(source, start)
    store(target, end, where(counted(1.0) < below, lanes, load(target, end)))
    return [lane(lanes, at) for at in range(LANES)]


def run(compiled, a, b, number=0.1, whole=-3):
    out, masks = np.empty((RESULTS, LANES), SINGLE), np.empty(5, np.int64)
    compiled(a, b, number, whole, out, masks)
    return out, masks


def pairs(values):
    """Every value against every other, a vector at a time."""
    both = np.array(list(itertools.product(values, repeat=2)), SINGLE)
    both = np.resize(both, (-(-len(both) // LANES), LANES, 2))
    return [(each[:, 0].copy(), each[:, 1].copy()) for each in both]


def patterns(values):
    """Which tell the two zeros apart. Processors differ in the NaN that they make."""
    return np.where(np.isnan(values), SINGLE(np.nan), values).view(np.uint32)


@pytest.mark.parametrize("number", [0.1, 0.0, -0.0, 1.0, float(NOTHING), np.inf, np.nan])
def test_every_operation_is_numpys_in_single_precision(number):
    random = np.random.default_rng(1).normal(0, 100, (20, 2, LANES)).astype(SINGLE)
    for a, b in [*pairs(ORDINARY + EXTREME), *random]:
        # The whole number has no exact single.
        (out, masks), (wanted, wanted_masks) = (
            run(strict, a, b, number, 2**24 + 1),
            by_numpy(a, b, number, 2**24 + 1),
        )
        np.testing.assert_array_equal(patterns(out), patterns(wanted))
        np.testing.assert_array_equal(masks, wanted_masks)


def test_the_kernels_fast_maths_changes_only_the_last_digit():
    """It may also lose the sign of a zero, and promises nothing of infinity and NaN."""
    for a, b in pairs(ORDINARY):
        (out, masks), (wanted, wanted_masks) = run(as_shipped, a, b), by_numpy(a, b, 0.1, -3)
        finite = np.isfinite(wanted)
        np.testing.assert_allclose(out[finite], wanted[finite], rtol=3e-7, atol=1e-37)
        np.testing.assert_array_equal(out[5:8], [np.minimum(a, b), np.maximum(a, b), np.maximum(a, b)])
        np.testing.assert_array_equal(masks, wanted_masks)


@pytest.mark.parametrize("compiled", [strict, as_shipped], ids=["strict", "as shipped"])
def test_a_mask_has_the_first_lane_in_its_lowest_bit_and_no_sign(compiled):
    full = 2**LANES - 1
    for mask in (0, full, 0x5555, *(1 << at for at in range(LANES))):
        a = np.array([-1 if mask >> at & 1 else 1 for at in range(LANES)], SINGLE)
        assert run(compiled, a, np.zeros_like(a), -2.0)[1].tolist() == [mask, full ^ mask, mask, 0, full]


@pytest.mark.parametrize("count", [0, 1, LANES - 1, LANES])
def test_loads_and_stores_keep_to_their_lanes_at_every_offset(count):
    """The arrays are rows that are counted through as if flat, within a border that must stay."""
    shape, size = (2, 1, LANES + 1), 2 * LANES + 2
    source = np.arange(size, dtype=SINGLE)
    source[[0, -1]] = -0.0, NOTHING
    for start, end in itertools.product(range(size - LANES + 1), repeat=2):
        memory = -np.arange(1, size + 2 * LANES + 1, dtype=SINGLE)
        wanted = memory.copy()
        wanted[LANES + end :][:count] = source[start:][:count]
        lanes = copy(source.reshape(shape), start, memory[LANES:-LANES].reshape(shape), end, count)
        assert memory.tobytes() == wanted.tobytes()
        assert np.array(lanes, SINGLE).tobytes() == source[start:][:LANES].tobytes()
