"""The Assessments service."""

from pierwise.v1.checker_service_pb2_grpc import CheckerServiceStub
from pierwise_services.assessments.cleanup import clean_up_hourly
from pierwise_services.assessments.dispatcher import Dispatcher
from pierwise_services.assessments.files.workers import FileWorker
from pierwise_services.assessments.ray_link import RayLink
from pierwise_services.assessments.runner import Runner
from pierwise_services.assessments.servicer import Assessments
from pierwise_services.backing import Backing, Service
from pierwise_services.loops import Background


def build(backing: Backing) -> Service:
    ray = RayLink(backing.settings)
    checker = CheckerServiceStub(backing.connect("assessments", "checker"))
    dispatcher = Dispatcher(backing, Runner(backing, ray, checker), ray)
    of_small_files = FileWorker(backing, is_small=True)
    file_workers = of_small_files, FileWorker(backing, is_small=False)

    def wake_file_workers() -> None:
        for worker in file_workers:
            worker.wake()

    servicer = Assessments(backing, dispatcher.wake, wake_file_workers, of_small_files.get_ready)
    background: list[Background] = [ray, dispatcher, *file_workers, clean_up_hourly(backing)]
    return Service({"pierwise.v1.AssessmentService": servicer}, background)
