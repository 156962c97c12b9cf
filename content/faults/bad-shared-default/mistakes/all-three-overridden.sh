# misses: only-that-default
# scores: 50%
git diff {{bad_commit}}^ {{bad_commit}} | sed -n 's/^-\([A-Z]\)/\1/p' >> {{production_settings}}
git commit -am 'Use the old defaults in {{production}}'
{{land}}
