"""Every piece of a frame, checked in one call."""

from calc.elements.frame_members.members import FrameMembers

__all__ = ["FrameMembers"]
