"""The cover: what was assessed, when and by what, and who signs for it."""

from pierwise.reports.content.blocks import Cover, Fact
from pierwise.reports.content.conclusion import tally_of
from pierwise.reports.content.subject import Subject


def cover_of(subject: Subject) -> Cover:
    result, say, made = subject.result, subject.say, subject.result.provenance
    title, subtitle = result.title, ""
    if subject.bridge_id and (subject.is_part or not title):
        title, subtitle = subject.bridge_name, result.title
    routes = list(subject.census.routes)
    held = f"{subject.census.standing.total():,}"
    if subject.bridge_id and not subject.has_a_whole_bridge:
        # The title is the bridge's, so the cover says which of its piers the verdicts are of.
        held += f" ({say.listed([each.id for each in subject.standing])})"
    facts = {
        say("Bridge"): subject.bridge_id,
        say("Route"): say.listed(routes, 3),
        say("Structures"): held,
        say("Time histories"): f"{len(result.cases):,}" * (not subject.is_only_of_screenings),
        say("Assessed"): made.finished_at[:16].replace("T", " ") + " UTC",
        say("Program"): say("Pierwise {}, engine {}", made.version, made.engine_version),
    }
    return Cover(
        heading=say(
            "Seismic screening report"
            if subject.is_only_of_screenings
            else "Seismic assessment report"
        ),
        title=title
        or say("Seismic screening" if subject.is_only_of_screenings else "Seismic assessment"),
        subtitle=subtitle if subtitle != title else "",
        notice=say.stored(result.notice),
        cautions=list(map(say.stored, subject.cautions)),
        tally=tally_of(subject),
        facts=[Fact(label, value) for label, value in facts.items() if value],
        signing_headings=[say("Sign-off"), say("Name"), say("Date"), say("Signature")],
        signers=[say("Prepared by"), say("Checked by"), say("Approved by")],
    )
