git push origin HEAD
# Check it as the new machine would.
git clone --quiet --recurse-submodules {{project_address}} "$(mktemp -d)"
