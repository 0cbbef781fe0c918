"""The defaults of the criteria."""

from pierwise.standards.highway_bridges import RESIDUAL_DRIFT_LIMIT
from pierwise.standards.lead_rubber import SHEAR_STRAIN_LIMIT
from pierwise.v1.study_pb2 import (
    Aggregation,
    AxialLoadExponent,
    Criteria,
    EarthquakeType,
    RankingBasis,
)


def completed_criteria(given: Criteria) -> Criteria:
    """`checks` stays empty if it was: its default depends on the structure."""
    criteria = Criteria(
        aggregation=Aggregation.AGGREGATION_WORST,
        axial_load_exponent=AxialLoadExponent.AXIAL_LOAD_EXPONENT_TWO_THIRDS,
        safety_factor=1.0,
        damage_level=2,
        rank_by=RankingBasis.RANKING_BASIS_MARGIN,
        bearing_shear_strain_limit=SHEAR_STRAIN_LIMIT,
        earthquake_type=EarthquakeType.EARTHQUAKE_TYPE_II,
        residual_drift_limit=RESIDUAL_DRIFT_LIMIT,
    )
    criteria.MergeFrom(given)
    return criteria
