"""A server's refusal, as an exception and as the status that carries it."""

from collections.abc import Sequence
from typing import Any, Self

import grpc
from google.protobuf.message import Message
from google.rpc import error_details_pb2, status_pb2
from grpc_status import rpc_status

from pierwise.errors import Problem
from pierwise.v1.problem_pb2 import InputProblem

# Details travel in a header, and clients drop a call whose headers pass 8 kB.
_MOST_DETAIL_BYTES = 3000
_MOST_MESSAGE_BYTES = 600


def to_message(problem: Problem) -> InputProblem:
    return InputProblem(**vars(problem))


def from_message(sent: InputProblem) -> Problem:
    return Problem(sent.cause, sent.remedy, sent.field, sent.file, sent.line or None, sent.in_table)


def _shortened(text: str) -> str:
    data = text.encode(errors="replace")
    ellipsis = "..." if len(data) > _MOST_MESSAGE_BYTES else ""
    return data[:_MOST_MESSAGE_BYTES].decode(errors="ignore") + ellipsis


class ServerError(Exception):
    """A call that failed. Under INVALID_ARGUMENT, `problems` has the first few things wrong."""

    def __init__(
        self,
        code: grpc.StatusCode,
        message: str,
        problems: Sequence[Problem] = (),
        retry_after_s: float = 0.0,
    ) -> None:
        super().__init__(code, message)
        self.code, self.message = code, message
        self.problems, self.retry_after_s = list(problems), retry_after_s

    def __str__(self) -> str:
        return "\n".join([self.message, *map(str, self.problems[1:])])

    @classmethod
    def of_call(cls, call: Any) -> Self:
        error, status = cls(call.code(), call.details() or ""), rpc_status.from_call(call)
        for detail in status.details if status else ():
            if detail.Unpack(problem := InputProblem()):
                error.problems.append(from_message(problem))
            elif detail.Unpack(retry := error_details_pb2.RetryInfo()):
                error.retry_after_s = retry.retry_delay.ToNanoseconds() / 1e9
        return error

    def status(self) -> Any:
        """Each problem is there twice: whole, and as the BadRequest that other clients know."""
        violations, details, size = error_details_pb2.BadRequest(), list[Message](), 0
        for problem in self.problems:
            size += 2 * len(str(problem).encode(errors="replace")) + 80
            if size > _MOST_DETAIL_BYTES:
                break
            description = f"{problem.cause}. {problem.remedy}."
            violations.field_violations.add(field=problem.place, description=description)
            details.append(to_message(problem))
        if details:
            details.insert(0, violations)
        if self.retry_after_s:
            details.append(retry := error_details_pb2.RetryInfo())
            retry.retry_delay.FromNanoseconds(round(self.retry_after_s * 1e9))
        status = status_pb2.Status(code=self.code.value[0], message=_shortened(self.message))
        for detail in details:
            status.details.add().Pack(detail)
        return status
