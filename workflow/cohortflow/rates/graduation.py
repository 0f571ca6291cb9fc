"""Whittaker-Henderson graduation: smooth values that stay close to the observed ones."""

import numpy as np

from cohortflow.axes import Array, Integers

# So slight that the curve all but passes through the groups: the smoothest one that fits them.
_GROUP_SMOOTHNESS = 0.01
_TOLERANCE = 1e-10
_MOST_ROUNDS = 30
# Stands in for a rate of zero, which has no logarithm.
_LEAST_RATE = 1e-7


def whittaker_henderson(
    observed: Array, weights: Array, smoothness: float, order: int = 3, means: Array | None = None
) -> Array:
    """Return the type B graduation of `observed` along its last axis.

    It is the v that minimises sum(weights * (v - observed)^2) + smoothness * sum((D^order v)^2),
    where D takes differences (Whittaker 1923; Henderson 1924). A point of weight zero is
    interpolated. At least `order` points need a positive weight.

    means: [observation, point], where each observation is a weighted mean of several points.
    """
    means = np.eye(observed.shape[-1]) if means is None else means
    differences = np.diff(np.eye(means.shape[1]), n=order, axis=0)
    fit = means.T * weights[..., None, :]
    system = fit @ means + smoothness * differences.T @ differences
    return np.linalg.solve(system, fit @ observed[..., None])[..., 0].astype(float)


def graduate_groups(group_rates: Array, first_ages: Integers, exposure: Array) -> Array:
    """Return smooth death rates by single age that average to the rates of their groups.

    group_rates: [..., group], for groups that start at `first_ages`, the first at age 0.
    exposure: [..., age], the weights of those averages. It sets the number of ages.

    This is a type B graduation of the logarithm with second differences, in which the groups'
    means are the observations. They are adjusted until the weighted rates give back each group's.
    The open group continues a straight line in the logarithm (Gompertz). Age 0, where it is a
    group of its own, keeps its rate and stays out of the smoothing.
    """
    ages = np.arange(exposure.shape[-1])
    group_of_age = np.searchsorted(first_ages, ages, side="right") - 1
    members = (group_of_age == np.arange(len(first_ages))[:, None]).astype(float)
    # A group with nobody in it is averaged with equal weights.
    weights = np.where((exposure @ members.T)[..., group_of_age] > 0, exposure, 1.0)
    weights = weights / (weights @ members.T)[..., group_of_age]
    smoother = _group_smoother(members)
    reach = members.T[:, :, None] * smoother[:, None, :]
    wanted = np.log(np.maximum(group_rates, _LEAST_RATE))
    means = wanted
    for _ in range(_MOST_ROUNDS):
        rates = np.exp(means @ smoother.T)
        averages = (rates * weights) @ members.T
        gap = wanted - np.log(averages)
        if np.abs(gap).max() < _TOLERANCE:
            break
        # Newton's step: how each group's average moves with each mean.
        slopes = np.tensordot(rates * weights, reach, axes=1) / averages[..., None]
        means = means + np.linalg.solve(slopes, gap[..., None])[..., 0]
    # Closes the last of the gap, and returns groups without deaths to zero.
    return rates * (group_rates / averages)[..., group_of_age]


def _group_smoother(members: Array) -> Array:
    """Return the [age, group] matrix that graduates group means to single ages."""
    infants = int(members[0].sum() == 1)
    groups = len(members) - infants
    smoother = members.T.copy()
    if groups >= 2:
        means = members[infants:, infants:].copy()
        # Few reach the far end of the open group, so its mean is taken over its first five ages.
        means[-1, means[-1].argmax() + 5 :] = 0
        means /= means.sum(axis=1, keepdims=True)
        smoother[infants:, infants:] = whittaker_henderson(
            np.eye(groups), np.ones(groups), _GROUP_SMOOTHNESS, order=2, means=means
        ).T
    return smoother
