format: 1
title: pack
practice: false
# To assess with it, give the id from your organisation's Settings page:
# organisation: ID
