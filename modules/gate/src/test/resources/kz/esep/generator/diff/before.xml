<D side="B" day="2024-06-14"><name>abc</name><sum>10</sum><ROW n="1"/></D>
