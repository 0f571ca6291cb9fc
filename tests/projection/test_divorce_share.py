"""Divorces as a share of all couples."""

import numpy as np
import pytest

from cohortflow.projection.divorce_share import DivorceAges, divorcing_shares

COUPLES = np.array([[10.0, 100, 0], [0, 300, 200], [0, 100, 290]])


def divorces(share, by_wife, husbands_under=None, couples=COUPLES):
    ages = DivorceAges(np.array(by_wife), husbands_under)
    return couples * divorcing_shares(couples, np.array(share), ages)


def test_wives_take_their_given_shares_and_husbands_follow_the_couples():
    np.testing.assert_allclose(divorces(0.1, [0.05, 0.5, 0.45]).sum(axis=0), [5, 50, 45])
    np.testing.assert_allclose(divorces(0.1, [0.05, 0.5, 0.45])[:, 1], [10, 30, 10])


def test_an_age_limit_narrows_the_base_of_the_total():
    assert divorces(0.1, [0, 0.5, 0.5], husbands_under=2).sum() == pytest.approx(61)


def test_other_couples_make_up_for_an_age_with_too_few_wives():
    result = divorces(0.1, [0.8, 0.1, 0.1])
    assert result[0, 0] == pytest.approx(10)
    assert result.sum() == pytest.approx(100)


def test_no_more_than_all_couples_divorce():
    np.testing.assert_allclose(divorces(3.0, [0.8, 0.1, 0.1]), COUPLES)


def test_each_member_of_a_batch_has_its_own_total():
    result = divorces([0.1, 0.2, 0.3], [0, 0.5, 0.5], couples=COUPLES * [[[1]], [[2]], [[0]]])
    np.testing.assert_allclose(result.sum(axis=(1, 2)), [100, 400, 0])


def test_rounding_never_divorces_more_couples_than_there_are():
    random = np.random.default_rng(0)
    couples = random.uniform(0, 1000, (500, 3, 3))
    assert (divorces(random.uniform(1, 2, 500), [0.8, 0.1, 0.1], couples=couples) <= couples).all()
