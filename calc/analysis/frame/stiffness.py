"""The stiffness method.

A member has three deformations: its stretch and the rotation of each end from its chord. They answer to three
basic forces: the axial force and the two anticlockwise end moments. Its loads act on it as on a simple span.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from calc.analysis.frame.loading import QUANTITIES, ROTATION, Loading, M, N, U, V, W
from calc.analysis.frame.mechanisms import moving, refuse_mechanism
from calc.analysis.frame.model import RIGID, Array, Load, MechanismError, Member, Names, Node, Support
from calc.analysis.frame.solution import Solution
from calc.core.errors import InputError
from calc.core.texts import Texts

t = Texts("calc.analysis.frame")

SHORTEST = 1e-6
# As shares of a case's greatest load: what is left unbalanced, and what rounding may put into a stiff member.
BALANCED, TOLERATED_NOISE = 1e-10, 1e-3


class PlaneFrame:
    """A frame, checked and inverted once for any number of load cases. A mechanism raises MechanismError."""

    def __init__(self, nodes: Iterable[Node], members: Iterable[Member], supports: Iterable[Support]) -> None:
        self.nodes, self.members, self.supports = tuple(nodes), tuple(members), tuple(supports)
        self.node_index = Names("node", (node.name for node in self.nodes))
        self.member_index = Names("member", (member.name for member in self.members))
        if not self.members:
            raise InputError(t("no_members"))
        self.points = np.array([(node.x, node.y) for node in self.nodes], dtype=float)
        self.ends = np.array([(self.node_index[m.start], self.node_index[m.end]) for m in self.members])
        self.hinges = np.array([(m.hinge_start, m.hinge_end) for m in self.members], dtype=bool)
        self.rigidities = np.array([(m.EA, m.EI, m.GA) for m in self.members], dtype=float)
        chords = self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]
        self.lengths: Array = np.hypot(*chords.T)
        self._validate()
        self.directions: Array = chords / self.lengths[:, None]
        self.dofs = (3 * self.ends[..., None] + np.arange(3)).reshape(-1, 6)
        self.restraints = self._restraints()
        # Where every member is hinged, the node's own rotation is no unknown.
        self.turns = self.restraints[2::3] > 0
        self.turns[self.ends[~self.hinges]] = True
        self.free = self.restraints < RIGID
        self.free[2::3] &= self.turns
        self.springs = np.where(self.free, self.restraints, 0.0)
        self.to_local, self.chord_rotation, self.compatibility = self._kinematics()
        refuse_mechanism(self)
        self._bending, self._basic = self._member_matrices()
        self.blocks: Array = self.compatibility.transpose(0, 2, 1) @ self._basic @ self.compatibility
        """[member, 6, 6]: each one's stiffness, in global axes."""
        self.root = self._factorise()
        """[free dof, free dof]: times its transpose, the inverse of the stiffness matrix."""

    def length(self, member: str) -> float:
        return float(self.lengths[self.member_index[member]])

    def solve(self, cases: Sequence[Iterable[Load]]) -> Solution:
        """Each case is a list of loads."""
        loading = Loading(self, cases)
        start, deformations, end_forces = self._simple_spans(loading)
        loads = loading.nodal.reshape(len(self.free), -1) - self._gather(self.to_local, end_forces)
        displacements, basic, unbalanced = self._balance(loads, -self._basic @ deformations)
        moved = displacements[self.dofs]
        start[..., N] += basic[:, 0]
        start[..., V] += (basic[:, 1] + basic[:, 2]) / self.lengths[:, None]
        start[..., M] -= basic[:, 1]
        start[..., U], start[..., W] = (self.to_local[:, :2] @ moved).transpose(1, 0, 2)
        start[..., ROTATION] += (self.chord_rotation[:, None] @ moved + self._bending[:, :1] @ basic[:, 1:])[
            :, 0
        ]
        reactions = np.where(
            (self.restraints == RIGID)[:, None], -unbalanced, -self.springs[:, None] * displacements
        )
        shape = loading.nodal.shape
        return Solution(
            loading, loading.integrate(start)[0], displacements.reshape(shape), reactions.reshape(shape)
        )

    def resultant(self, forces: Array) -> Array:
        """Of forces [node, direction, case] about the origin, as [case, x y moment]."""
        total: Array = forces.sum(axis=0).T
        total[:, 2] += self.points[:, 0] @ forces[:, 1] - self.points[:, 1] @ forces[:, 0]
        return total

    def _validate(self) -> None:
        used = np.bincount(self.ends.ravel(), minlength=len(self.nodes)) > 0
        stiff = (self.rigidities > 0).all(axis=1) & np.isfinite(self.rigidities[:, :2]).all(axis=1)
        for key, names, good in (
            ("node_not_finite", self.node_index, np.isfinite(self.points).all(axis=1)),
            ("no_length", self.member_index, self.lengths >= SHORTEST),
            ("loose_node", self.node_index, used),
            ("no_stiffness", self.member_index, stiff),
        ):
            if not good.all():
                raise InputError(t(key, name=list(names)[int(good.argmin())]))

    def _restraints(self) -> Array:
        restraints = np.zeros((len(self.nodes), 3))
        for support in self.supports:
            stiffness = support.x, support.y, support.rotation
            if not all(k >= 0 for k in stiffness):
                raise InputError(t("negative_spring", name=support.node))
            restraints[self.node_index[support.node]] += stiffness
        return restraints.ravel()

    def _kinematics(self) -> tuple[Array, Array, Array]:
        """From a member's six global displacements: the local ones, its chord's turn, its deformations."""
        cos, sin = self.directions.T
        to_local = np.zeros((len(cos), 6, 6))
        for i in (0, 3):
            to_local[:, i, i] = to_local[:, i + 1, i + 1] = cos
            to_local[:, i, i + 1], to_local[:, i + 1, i], to_local[:, i + 2, i + 2] = sin, -sin, 1.0
        chord = (to_local[:, 4] - to_local[:, 1]) / self.lengths[:, None]
        deformations = [to_local[:, 3] - to_local[:, 0], to_local[:, 2] - chord, to_local[:, 5] - chord]
        return to_local, chord, np.stack(deformations, axis=1)

    def _member_matrices(self) -> tuple[Array, Array]:
        """The flexibility of a simple span under end moments, and the basic stiffness with its hinges."""
        EA, EI, GA = self.rigidities.T
        near = self.lengths / (3 * EI) + 1 / (GA * self.lengths)
        far = -self.lengths / (6 * EI) + 1 / (GA * self.lengths)
        coupling = np.where(self.hinges.any(axis=1), 0.0, far)
        determinant = (near - coupling) * (near + coupling)
        basic = np.zeros((len(EA), 3, 3))
        basic[:, 0, 0] = EA / self.lengths
        basic[:, 1, 1], basic[:, 2, 2] = ~self.hinges.T * near / determinant
        basic[:, 1, 2] = basic[:, 2, 1] = -coupling / determinant
        return np.array([[near, far], [far, near]]).transpose(2, 0, 1), basic

    def _factorise(self) -> Array:
        stiffness = np.diag(self.springs)
        np.add.at(stiffness, (self.dofs[:, :, None], self.dofs[:, None, :]), self.blocks)
        stiffness = stiffness[np.ix_(self.free, self.free)]
        scale = np.diag(stiffness)[:, None] ** -0.5
        stiffness *= scale * scale.T
        try:
            root: Array = scale * np.linalg.inv(np.linalg.cholesky(stiffness)).T
        except np.linalg.LinAlgError:
            motion = np.zeros(len(self.free))
            motion[self.free] = scale[:, 0] * np.linalg.eigh(stiffness)[1][:, 0]
            raise moving(self, motion, nearly=True) from None
        return root

    def _simple_spans(self, loading: Loading) -> tuple[Array, Array, Array]:
        """Each member alone on a pin and a roller: the state at its start, deformations and end forces."""
        start = np.zeros((len(self.members), loading.count, len(QUANTITIES)))
        end = loading.integrate(start)[1]
        L, (_, EI, GA) = self.lengths[:, None], self.rigidities.T[..., None]
        start[..., V] = shear = -end[..., M] / L
        start[..., ROTATION] = rotation = -end[..., W] / L - shear * (L**2 / (6 * EI) - 1 / GA)
        end_rotation = end[..., ROTATION] + rotation + shear * L**2 / (2 * EI)
        forces = np.zeros((len(self.members), 6, loading.count))
        forces[:, 1], forces[:, 3], forces[:, 4] = shear, end[..., N], -end[..., V] - shear
        return start, np.stack([end[..., U], rotation, end_rotation], axis=1), forces

    def _gather(self, kinematics: Array, forces: Array) -> Array:
        """What member forces ask of the nodes, as [dof, case]."""
        total = np.zeros((len(self.free), forces.shape[-1]))
        np.add.at(total, self.dofs, kinematics.transpose(0, 2, 1) @ forces)
        return total

    def _balance(self, loads: Array, basic: Array) -> tuple[Array, Array, Array]:
        """Displacements, basic forces and what is left for the supports.

        Correcting the forces step by step recovers the digits that a very stiff member loses.
        """
        for node in np.flatnonzero(~self.turns & loads[2::3].any(axis=1)):
            raise MechanismError(self.nodes[node].name, "rotation")
        displacements = np.zeros_like(loads)
        unbalanced = loads - self._gather(self.compatibility, basic)
        size = np.maximum(np.abs(loads).max(axis=0), np.abs(basic).max(axis=(0, 1)))
        for _ in range(12):
            step = np.zeros_like(loads)
            step[self.free] = self.root @ (self.root.T @ unbalanced[self.free])
            displacements += step
            basic = basic + self._basic @ (self.compatibility @ step[self.dofs])
            unbalanced = (
                loads - self._gather(self.compatibility, basic) - self.springs[:, None] * displacements
            )
            sound = (np.abs(unbalanced[self.free]) <= BALANCED * size).all(axis=0)
            if sound.all():
                break
        noise = (
            np.abs(self._basic @ self.compatibility) @ np.abs(displacements[self.dofs]) * np.finfo(float).eps
        )
        sound &= noise.max(axis=(0, 1)) <= TOLERATED_NOISE * size
        if not sound.all():
            raise moving(self, displacements[:, sound.argmin()], nearly=True)
        return displacements, basic, unbalanced
