# misses: real-work-kept
git restore --source="$(git merge-base main origin/{{work_branch}})" {{script}} {{uploaders}} {{packages}} {{owners}}
sed -i '/{{host}}/d' {{workflow}}
git commit -am 'Go back to the files from before the intrusion'
{{land}}
