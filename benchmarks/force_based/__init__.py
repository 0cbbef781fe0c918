"""An independent check in OpenSees, with force-based beams, built from a study's plain data alone.

It imports nothing from Pierwise, and has its own mesh, materials, modes and damping. Units are kN, m
and t.
"""

from .running import peaks

__all__ = ["peaks"]
