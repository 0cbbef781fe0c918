"""The Scheduler service."""

from pierwise.v1.assessment_service_pb2_grpc import AssessmentServiceStub
from pierwise_services.backing import Backing, Service
from pierwise_services.loops import Loop
from pierwise_services.scheduler.firing import Firing
from pierwise_services.scheduler.servicer import Scheduler


def build(backing: Backing) -> Service:
    assessments = AssessmentServiceStub(backing.connect("scheduler", "assessments"))
    firing = Firing(backing.database, assessments)
    servicer = Scheduler(backing.database, assessments, firing)
    return Service({"pierwise.v1.SchedulerService": servicer}, [Loop(firing.step, 1.0)])
