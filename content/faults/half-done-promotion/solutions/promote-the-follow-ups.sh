# Find all the work for the ticket, and promote what was left behind
{{compare_command}} {{app}} {{staging}} {{production}}
git log --graph --grep={{work}}
# A merge says that the fix needed two more commits. The promotion has neither.
merge=$(git log -1 --merges --format=%H --grep={{work}})
git diff $merge^ $merge
for file in $(git diff --name-only $merge^ $merge); do
  promoted=$(echo $file | sed 's/{{staging}}/{{production}}/')
  git diff $merge^ $merge -- $file | sed -n 's/^+\([A-Z]\)/\1/p' >> $promoted
done
git commit -am 'Promote the rest of {{work}}'
{{land}}
