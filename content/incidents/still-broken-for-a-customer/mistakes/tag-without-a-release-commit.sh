# misses: released
# The version is not set, so the server refuses the tag.
git tag -a {{new_tag}} -m {{new_version}} origin/{{line}}
git push origin {{new_tag}} || true
