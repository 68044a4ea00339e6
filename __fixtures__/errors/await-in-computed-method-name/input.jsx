export default async () => <Row x-for={id in ids} handlers={{ [await name]() {} }} />;
