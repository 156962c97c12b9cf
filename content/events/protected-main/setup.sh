# An incident can choose the reviewer itself, to name them in its ticket.
[[ ${reviewer:-} ]] || pick_person reviewer
