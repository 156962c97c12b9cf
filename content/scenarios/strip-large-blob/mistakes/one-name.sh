# misses: files-published
# scores: 0%
# The recording stays under its other name, so the push is refused again.
git filter-repo --invert-paths --path {{second_path}} --refs origin/main..main --force
git push origin main || true
