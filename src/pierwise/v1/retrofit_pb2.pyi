from pierwise.v1 import rule_pb2 as _rule_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Measure(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    MEASURE_UNSPECIFIED: _ClassVar[Measure]
    MEASURE_STEEL_JACKET: _ClassVar[Measure]
    MEASURE_CONCRETE_JACKET: _ClassVar[Measure]
    MEASURE_FRP_JACKET: _ClassVar[Measure]
    MEASURE_CONCRETE_FILLING: _ClassVar[Measure]
    MEASURE_SEAT_EXTENSION: _ClassVar[Measure]
    MEASURE_RESTRAINERS: _ClassVar[Measure]
    MEASURE_ISOLATION: _ClassVar[Measure]
MEASURE_UNSPECIFIED: Measure
MEASURE_STEEL_JACKET: Measure
MEASURE_CONCRETE_JACKET: Measure
MEASURE_FRP_JACKET: Measure
MEASURE_CONCRETE_FILLING: Measure
MEASURE_SEAT_EXTENSION: Measure
MEASURE_RESTRAINERS: Measure
MEASURE_ISOLATION: Measure

class UnitCost(_message.Message):
    __slots__ = ("measure", "each", "per_unit")
    MEASURE_FIELD_NUMBER: _ClassVar[int]
    EACH_FIELD_NUMBER: _ClassVar[int]
    PER_UNIT_FIELD_NUMBER: _ClassVar[int]
    measure: Measure
    each: float
    per_unit: float
    def __init__(self, measure: _Optional[_Union[Measure, str]] = ..., each: _Optional[float] = ..., per_unit: _Optional[float] = ...) -> None: ...

class RetrofitSearch(_message.Message):
    __slots__ = ("measures", "unit_costs", "budget")
    MEASURES_FIELD_NUMBER: _ClassVar[int]
    UNIT_COSTS_FIELD_NUMBER: _ClassVar[int]
    BUDGET_FIELD_NUMBER: _ClassVar[int]
    measures: _containers.RepeatedScalarFieldContainer[Measure]
    unit_costs: _containers.RepeatedCompositeFieldContainer[UnitCost]
    budget: float
    def __init__(self, measures: _Optional[_Iterable[_Union[Measure, str]]] = ..., unit_costs: _Optional[_Iterable[_Union[UnitCost, _Mapping]]] = ..., budget: _Optional[float] = ...) -> None: ...

class Work(_message.Message):
    __slots__ = ("measure", "place", "size", "size_unit", "count", "quantity", "quantity_unit", "cost")
    MEASURE_FIELD_NUMBER: _ClassVar[int]
    PLACE_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    SIZE_UNIT_FIELD_NUMBER: _ClassVar[int]
    COUNT_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_UNIT_FIELD_NUMBER: _ClassVar[int]
    COST_FIELD_NUMBER: _ClassVar[int]
    measure: Measure
    place: str
    size: float
    size_unit: str
    count: int
    quantity: float
    quantity_unit: str
    cost: float
    def __init__(self, measure: _Optional[_Union[Measure, str]] = ..., place: _Optional[str] = ..., size: _Optional[float] = ..., size_unit: _Optional[str] = ..., count: _Optional[int] = ..., quantity: _Optional[float] = ..., quantity_unit: _Optional[str] = ..., cost: _Optional[float] = ...) -> None: ...
