"""Nonparametric predictive inference for lifetime data. This package starts the ``npi`` command.

>>> npi.run("risks", appliances, keep=["FM9"]).tables["causes"]
"""

from ._command import NpiError, RefusalError
from ._result import NpiWarning, Result
from ._run import run

__all__ = ["NpiError", "NpiWarning", "RefusalError", "Result", "run"]
