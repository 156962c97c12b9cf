# misses: real-work-kept
git restore --source='{{source}}^' {{script}} {{uploaders}} {{packages}} {{owners}}
sed -i '/{{host}}/d' {{workflow}}
git commit -am 'Go back to the files from before the tidy-up'
{{land}}
