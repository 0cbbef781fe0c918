"""The Assessments service."""

from pierwise.v1.checker_service_pb2_grpc import CheckerServiceStub
from pierwise_services.assessments.cleanup import clean_up_hourly
from pierwise_services.assessments.dispatcher import Dispatcher
from pierwise_services.assessments.ray_link import RayLink
from pierwise_services.assessments.runner import Runner
from pierwise_services.assessments.servicer import Assessments
from pierwise_services.backing import Backing, Service


def build(backing: Backing) -> Service:
    ray = RayLink(backing.settings)
    checker = CheckerServiceStub(backing.connect("assessments", "checker"))
    dispatcher = Dispatcher(backing, Runner(backing, ray, checker), ray)
    servicers = {"pierwise.v1.AssessmentService": Assessments(backing, dispatcher.wake)}
    return Service(dict(servicers), [ray, dispatcher, clean_up_hourly(backing)])
