"""Units that were confirmed in the job file stay so only while Kerfline guesses the same."""

from kerfline.model.field import Field, FieldType
from kerfline.model.job_file import JobChange, JobFile, JobSection
from kerfline.model.stepnc.units.profile import UnitProfile

CONFIRMATION = JobSection(
    "confirmed", (Field("guesses", FieldType.LIST, "The guessed units that are right."),)
)
_FIELDS = CONFIRMATION.declared()


def confirming(detected: UnitProfile | None) -> JobChange:
    """`None` takes the confirmation back."""
    return _FIELDS["guesses"].job_key, detected and _guesses(detected)


def still_confirmed(job_file: JobFile, detected: UnitProfile) -> bool:
    """A new export under the same name may have other units. With no list, any guess is confirmed."""
    confirmed = job_file.stated(_FIELDS).get("guesses")
    return confirmed is None or set(_guesses(detected)) == set(confirmed) or not detected.is_guess


def _guesses(profile: UnitProfile) -> list[str]:
    return [f"{quantity}={profile.units[quantity]}" for quantity, _ in profile.guesses]
