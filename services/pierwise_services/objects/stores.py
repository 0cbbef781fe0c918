"""Objects in a directory, or in S3 through the MinIO SDK."""

import io
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, Protocol
from urllib.parse import urlsplit

import urllib3
from minio import Minio, S3Error
from minio.error import MinioException

from pierwise.errors import refusal
from pierwise_services.failures import OutageError
from pierwise_services.settings import MEBIBYTE, StoreSettings

_ABSENT = {"NoSuchKey", "NoSuchBucket", "InvalidRange"}


class Listed(NamedTuple):
    name: str
    size: int
    modified: float


class ObjectStore(Protocol):
    """Any method may raise `OutageError`."""

    def put(self, name: str, data: bytes) -> None: ...

    def get(self, name: str, start: int = 0, length: int = 0) -> bytes | None:
        """None if it is absent. A length of 0 reads to the end."""

    def list(self, folder: str) -> Iterator[Listed]: ...

    def delete(self, name: str) -> None: ...


@contextmanager
def _outages() -> Iterator[None]:
    try:
        yield
    except (OSError, MinioException, urllib3.exceptions.HTTPError) as error:
        why = getattr(error, "strerror", None) or getattr(error, "code", None) or "no answer"
        raise OutageError(f"the object store is unavailable ({why})") from error


class DirectoryStore:
    def __init__(self, folder: Path) -> None:
        self._root = folder.absolute() / "objects"

    def put(self, name: str, data: bytes) -> None:
        path = self._root / name
        draft = path.with_name(f"{uuid.uuid4().hex}.draft")
        with _outages():
            path.parent.mkdir(parents=True, exist_ok=True)
            try:
                with draft.open("wb") as file:
                    file.write(data)
                    file.flush()
                    os.fsync(file.fileno())
                draft.replace(path)
            finally:
                draft.unlink(missing_ok=True)

    def get(self, name: str, start: int = 0, length: int = 0) -> bytes | None:
        with _outages():
            try:
                with (self._root / name).open("rb") as file:
                    file.seek(start)
                    return file.read(length or -1)
            except FileNotFoundError:
                return None

    def list(self, folder: str) -> Iterator[Listed]:
        with _outages():
            for path in (self._root / folder).glob("*"):
                try:
                    status = path.stat()
                except FileNotFoundError:  # a draft that has just been renamed
                    continue
                yield Listed(f"{folder}/{path.name}", status.st_size, status.st_mtime)

    def delete(self, name: str) -> None:
        with _outages():
            (self._root / name).unlink(missing_ok=True)


class S3Store:
    def __init__(self, settings: StoreSettings) -> None:
        if not (settings.s3_access_key and settings.s3_secret_key.get_secret_value()):
            remedy = "Set PIERWISE_S3_ACCESS_KEY and PIERWISE_S3_SECRET_KEY"
            raise refusal("the store has no credentials", remedy, field="PIERWISE_S3_ENDPOINT")
        endpoint, self._bucket = urlsplit(settings.s3_endpoint), settings.s3_bucket
        self._client = Minio(
            endpoint=endpoint.netloc,
            access_key=settings.s3_access_key,
            secret_key=settings.s3_secret_key.get_secret_value(),
            secure=endpoint.scheme == "https",
            region=settings.s3_region,
            http_client=urllib3.PoolManager(
                maxsize=16,
                timeout=urllib3.Timeout(connect=5, read=60),
                retries=urllib3.Retry(total=1),
                ca_certs=settings.s3_ca_file and str(settings.s3_ca_file),
            ),
        )

    def put(self, name: str, data: bytes) -> None:
        def send() -> None:
            body, part_size = io.BytesIO(data), 256 * MEBIBYTE
            self._client.put_object(self._bucket, name, body, len(data), part_size=part_size)

        with _outages():
            try:
                send()
            except S3Error as error:
                if error.code != "NoSuchBucket":
                    raise
                self._client.make_bucket(self._bucket)
                send()

    def get(self, name: str, start: int = 0, length: int = 0) -> bytes | None:
        with _outages():
            try:
                with self._client.get_object(self._bucket, name, start, length) as response:
                    return response.read()
            except S3Error as error:
                if error.code in _ABSENT:
                    return None
                raise

    def list(self, folder: str) -> Iterator[Listed]:
        with _outages():
            if self._client.bucket_exists(self._bucket):
                for found in self._client.list_objects(self._bucket, f"{folder}/", recursive=True):
                    if found.object_name and found.last_modified:
                        modified = found.last_modified.timestamp()
                        yield Listed(found.object_name, found.size or 0, modified)

    def delete(self, name: str) -> None:
        with _outages():
            self._client.remove_object(self._bucket, name)


def open_store(settings: StoreSettings) -> ObjectStore:
    return S3Store(settings) if settings.s3_endpoint else DirectoryStore(settings.data_dir)
