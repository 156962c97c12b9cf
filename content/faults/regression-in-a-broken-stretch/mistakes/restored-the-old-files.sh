# misses: other-work-kept
git restore --source={{first_tag}} "$(dirname {{bug_path}})"
git commit -am 'Go back to the code that worked'
{{land}}
