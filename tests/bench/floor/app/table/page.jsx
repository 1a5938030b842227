import { Suspense } from "react";
import { listRows } from "../rows";

export default function Page() {
  return (
    <Suspense>
      <Table />
    </Suspense>
  );
}

async function Table() {
  return (
    <table>
      <tbody>
        {(await listRows()).map((row) => (
          <tr key={row.id}>
            {Object.entries(row).map(([name, value]) => (
              <td key={name}>{value}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
