# misses: script-kept
git fast-export --no-data main {{last_tag}} | grep -v '^M .* {{cleaned_path}}$' >~/history
git fast-import --quiet --force <~/history
git push --force origin main {{last_tag}}
