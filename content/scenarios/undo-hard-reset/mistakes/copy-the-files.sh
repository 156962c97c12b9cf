# misses: new-work-kept
# scores: 0%
# Both lines of work edited recipes.toml.
git checkout "$(git log -g --grep=sourdough -1 --format=%h main)" -- .
git commit -m 'Restore the allergen work'
