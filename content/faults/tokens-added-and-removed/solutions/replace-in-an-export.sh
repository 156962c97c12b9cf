# Export the series, replace every token in files and messages alike, and import it again
git log -p origin/main..main | grep dpl_
# The stream gives the length of each file and message, so the placeholder is as long as a token.
git fast-export --reference-excluded-parents origin/main..main >/tmp/series
sed 's/dpl_live_[0-9a-f]\{32\}/REMOVED_xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx/g' /tmp/series | git fast-import --force --quiet
{{land}}
