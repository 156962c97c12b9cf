summary: >-
  With protected-main, the reviewer asks for one change before the first merge: a ticket in every message, a single commit,
  or a line for support. An incident's land.sh makes it with a line {{review_change}}, and then forces the branch.
needs: [ticket, docs]
# The review says what is wanted in words. This value is the same request as commands, for land.sh.
told: [review_change]
